format: 1
title: A reset counts whatever its timestamp
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
  - inject: {flags: R, tsval: data.tsval - 500, released: out}
  - mark
  - inject: {flags: PA, seq: 201, len: 100 bytes}
  - wait: 1s
  - check: {clause: rfc7323/5.2-reset, what: ACKs for later data, that: sent.count == 0 or sent.rst}
