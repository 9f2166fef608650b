format: 1
title: Two holes are repaired in one round trip
detects: rfc6675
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
      clause: rfc6675/4-next-seg
      what: retransmissions of segment 3
      that: carrying(sent.retransmissions, seg(3)).count >= 1
      fatal: true
  # A stack that resends the whole window has not read the SACKs.
  - check:
      clause: rfc6675/4-next-seg
      what: retransmissions of segment 12
      that: carrying(sent.retransmissions, seg(12)).count == 0
