format: 1
title: A segment that is dropped for its timestamp gets an ACK
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
    with: {at: 101}
  - inject: {flags: PA, seq: 201, len: 100 bytes, tsval: data.tsval - 500}
  - expect: {flags: A, within: 1s, clause: rfc7323/5.3-answer}
