format: 1
title: A timeout does not much more than double the RTO
steps:
  - use: handshake
  - use: round-trip
  - use: lost-segment
  - expect: {cause: timeout, as: second}
  - expect: {cause: timeout, as: third}
  - check:
      clause: rfc6298/2-proportion
      what: the third wait for a timeout
      that: third.gap <= latest(2.5 * (second.gap + tick))
