format: 1
title: A SACKed segment between two holes is not resent
peer: {sack: true}
steps:
  - use: flight
    with: {segments: 16}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - inject: {sack: seg(2), after: rtt}
  - for: n
    from: 4
    to: 16
    do:
      - inject: {sack: [seg(4)..seg(n), seg(2)], released: out}
  - check:
      clause: rfc6675/4-sacked
      what: retransmissions of segment 2
      that: carrying(sent.retransmissions, seg(2)).count == 0
