format: 1
title: A mark on an old copy is not echoed
peer: {ecn: true}
steps:
  - use: receive
    with: {passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - inject: {flags: PA, seq: 1, len: 50 bytes, ecn: ce, released: out}
  - inject: {flags: PA, seq: 101, len: 100 bytes, ecn: ect0}
  - expect: {ack: 201, within: 2s, as: answer}
  - check: {clause: rfc3168/6.1.5-window, what: ECN-Echo, that: not sent.ece}
