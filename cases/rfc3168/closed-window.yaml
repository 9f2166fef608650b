format: 1
title: A window probe is not ECN-capable, and nor is an ACK after data
peer: {ecn: true}
steps:
  - use: handshake
    with: {passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - write: 1 mss
  - expect: {new: 1 mss}
  - inject: {flags: PA, ack: snd_max, len: 100 bytes, win: 0, after: rtt}
  - wait: 600ms
  - mark
  - write: 1 mss
  - expect: {within: 2min, otherwise: unsupported, as: probe}
  - check: {clause: rfc3168/6.1.6, what: probes that are ECN-capable, that: probe.ecn_capable.count == 0}
