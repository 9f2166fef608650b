format: 1
title: A request from the peer does not end the sender's idle time
steps:
  - use: flight
    with: {segments: 16, rtt: 100ms}
  - inject: {ack: snd_max, after: rtt}
  - inject: {flags: PA, len: 100, after: 8s}
  - read: 100 bytes
  - write: 16 mss
  - wait: 2ms + 2 * reaction
  - check: {clause: rfc5681/4.1-restart, what: the burst after a request, that: flight <= 10 mss}
control:
  - use: flight
    with: {segments: 16, rtt: 100ms}
  - inject: {ack: snd_max, after: rtt}
  - write: {bytes: 16 mss, after: 8s}
  - wait: 2ms + 2 * reaction
  - applies_if: {that: flight <= 10 mss, reason: the stack keeps its window over any idle time}
