format: 1
title: What left after the last SACKed segment is not resent, although the window has room
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 12, rtt: 300ms}
  - use: send
    with: {segments: 12}
  - wait: {at: original(seg(12)).time + rtt}
  - use: sack-series
    with: {last: 9}
  - wait: rtt / 2
  - possible_if: {that: sent.resent > 0 and sent.timeouts.count == 0, reason: the SACKs bring no fast retransmit}
  - check:
      clause: rfc8985/6.2-earlier
      what: retransmissions of the segments above the SACKs
      that: carrying(sent.retransmissions, seg(10)..seg(11)).count == 0
