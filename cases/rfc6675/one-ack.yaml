format: 1
title: One ACK that SACKs three segments starts recovery
# With four segments in flight, NCR's threshold is three as well.
peer: {sack: true}
steps:
  - use: flight
    with: {segments: 4}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - inject: {sack: seg(2)..seg(4), after: rtt, released: out}
  - check:
      clause: rfc6675/5-is-lost
      what: copies of segment 1
      that: carrying(out, seg(1)).count >= 1
