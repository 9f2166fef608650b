format: 1
title: Three SACKs start a recovery at once, but only until reordering has been seen
params: {reordered: [false, true]}
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 4, rtt: 400ms}
  - if: reordered
    then:
      - use: see-reordering
        with: {rtt: rtt}
  - use: send
    with: {segments: 4}
  - inject: {sack: seg(2)..seg(4), at: original(seg(4)).time + rtt, as: sack}
  - expect: {retransmit: seg(1).start, as: again}
  - let:
      window: (again.time - original(seg(1)).time) - (sack.time - original(seg(4)).time)
  - if: reordered
    then:
      - check: {clause: rfc8985/6.2-reordering, what: the reordering window, that: window >= earliest(rtt / 4 - tick)}
    else:
      - check: {clause: rfc8985/6.2-three, what: the wait after the SACKs, that: again.time - sack.time <= rtt / 8}
