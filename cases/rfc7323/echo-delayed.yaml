format: 1
title: A delayed ACK echoes the first segment that it acknowledges
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - inject: {flags: A, len: 100 bytes, after: 10ms, as: first}
  - inject: {flags: A, len: 100 bytes, tsval: first.tsval + 5}
  - wait: {until: sent.count > 0, within: 2s}
  - check: {clause: rfc7323/4.3-delayed, what: the echo of the first ACK, that: sent.tsecr == first.tsval}
