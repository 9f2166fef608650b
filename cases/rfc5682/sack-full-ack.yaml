format: 1
title: With SACK too, a first ACK that covers everything leads to slow start
peer: {sack: true}
steps:
  - use: flight-with-room
    with: {segments: 12}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: timeout
  # Too late for any sender to take it for a rapid ACK.
  - inject: {ack: snd_max, after: 1.5 * rtt, released: out}
  - check: {clause: rfc5682/sack.2a, what: sent on that ACK, that: out.len <= before, fatal: true}
  - applies_if:
      that: out.len <= 2 mss
      reason: the stack's slow start counts every byte of that ACK, which hides what F-RTO did
  - possible_if: {that: not paces, reason: a paced flight does not show so small a window}
  - use: acks
    with: {rtt: rtt}
  - check: {clause: rfc5682/sack.2a, what: the flight after one more ACK, that: flight <= 3 mss}
