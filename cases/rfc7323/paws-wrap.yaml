format: 1
title: The peer's timestamps may wrap
peer: {timestamps: true, first_tsval: 4294967296 - 1000}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - inject: {flags: PA, len: 100 bytes, at: 1.1s, as: data}
  - expect: {ack: 201, within: 2s, clause: rfc7323/5.2-wrap, as: answer}
  - check: {clause: rfc7323/5.2-wrap, what: the echo, that: answer.tsecr == data.tsval}
