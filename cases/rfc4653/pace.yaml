format: 1
title: Each SACK releases just what the saved flight has room for
params:
  - {needs: rfc4653/careful, share: 1/2}
  - {needs: rfc4653/aggressive, share: 1}
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {last: 2, rtt: rtt}
  - check: {clause: rfc4653/E.2, what: new data on the first SACK, that: sent.new >= 1 mss, fatal: true}
  - check: {clause: rfc4653/E.3, what: new data on the first SACK, that: sent.new <= 1 mss, fatal: true}
  # The flight has grown now, but the saved one has not.
  - inject: {sack: seg(2)..seg(3), at: original(seg(3)).time + rtt, released: out}
  - check: {clause: rfc4653/I.1, what: new data on two SACKs, that: sent.new <= 2 * share * mss, fatal: true}
  # With a threshold of three, segment 1 would now leave the pipe.
  - for: n
    from: 4
    to: 5
    do:
      - inject: {sack: seg(2)..seg(n), at: original(seg(n)).time + rtt, released: out}
  - check: {clause: rfc4653/E.1, what: new data on four SACKs, that: sent.new <= 4 * share * mss}
