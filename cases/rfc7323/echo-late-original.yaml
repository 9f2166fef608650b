format: 1
title: An original that comes after its retransmission does not set the echo back
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - wait: 300ms
  - use: deliver
    with: {at: 101}
  - inject: {flags: PA, seq: 101, len: 100 bytes, tsval: data.tsval - 200}
  - expect: {flags: A, within: 2s, otherwise: unsupported, as: answer}
  - check: {clause: rfc7323/4.3-older, what: the echo, that: answer.tsecr == data.tsval}
