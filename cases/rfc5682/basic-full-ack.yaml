format: 1
title: After a first ACK that covers everything, the stack is in slow start
steps:
  - use: flight-with-room
    with: {segments: 12}
  - use: timeout
  # Too late for any sender to take it for a rapid ACK.
  - inject: {ack: snd_max, after: 1.5 * rtt, released: out}
  - applies_if:
      that: out.len <= 2 mss
      reason: the stack's slow start counts every byte of that ACK, which hides what F-RTO did
  - use: acks
    with: {rtt: rtt}
  - check: {clause: rfc5682/basic.2a, what: the flight after one more ACK, that: flight <= 3 mss}
