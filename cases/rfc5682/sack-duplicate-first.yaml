format: 1
title: A SACK before the first cumulative ACK does not end F-RTO
peer: {sack: true}
steps:
  - use: flight
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: timeout
  - inject: {sack: seg(3), after: rtt / 2, released: early}
  - check: {clause: rfc5682/sack.2, what: sent on the duplicate ACK, that: early.len == 0, fatal: true}
  - inject: {ack: seg(1).end, sack: seg(3), after: rtt / 2, released: out}
  - check: {clause: rfc5682/sack.2, what: resent on the cumulative ACK, that: out.resent == 0}
