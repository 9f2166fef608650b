format: 1
title: A mark is echoed also from a segment with CWR, from one above a gap, and from the first of two
params:
  - {with_cwr: true, start: 101, second: false}
  - {with_cwr: false, start: 201, second: false}
  - {with_cwr: false, start: 101, second: true}
peer: {ecn: true}
steps:
  - use: receive
    with: {passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - if: with_cwr
    then: [inject: {flags: AW, seq: start, len: 100 bytes, ecn: ce}]
    else: [inject: {flags: A, seq: start, len: 100 bytes, ecn: ce}]
  - if: second
    then: [inject: {flags: A, len: 100 bytes, ecn: ect0}]
  - wait: {until: sent.count > 0, within: 2s}
  - check: {clause: rfc3168/6.1.3-echo, what: ECN-Echo on the next ACK, that: sent.first.ece}
