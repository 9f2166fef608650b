format: 1
title: After a timeout and an idle time, the window is still small
steps:
  - use: handshake
  - use: round-trip
  - use: lost-segment
  - inject: {ack: snd_max, after: 1.25 * rtt + 5 * reaction}
  - write: {bytes: 10 mss, after: 8s, released: out}
  - check: {clause: rfc5681/4.1-no-larger, what: the flight after the idle time, that: flight <= 2 mss}
control:
  - use: handshake
  - use: round-trip
  - use: lost-segment
  - inject: {ack: snd_max, after: 1.25 * rtt + 5 * reaction}
  - write: {bytes: 10 mss, released: out}
  - applies_if: {that: flight <= 2 mss, reason: the window is larger without an idle time too}
