format: 1
title: A mark is echoed on every ACK until CWR comes
params: {with_data: [true, false]}
peer: {ecn: true}
steps:
  - use: receive
    with: {passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - inject: {flags: PA, seq: 101, len: 100 bytes, ecn: ect0}
  - expect: {ack: 201, within: 2s, as: answer}
  - check: {clause: rfc3168/6.1.3-stop, what: ECN-Echo before any mark, that: not answer.ece, fatal: true}
  - inject: {flags: PA, seq: 201, len: 100 bytes, ecn: ce}
  - expect: {ack: 301, within: 2s, as: answer}
  - check: {clause: rfc3168/6.1.3-echo, what: ECN-Echo for the marked segment, that: answer.ece, fatal: true}
  - inject: {flags: PA, seq: 301, len: 100 bytes, ecn: ect0}
  - expect: {ack: 401, within: 2s, as: answer}
  - check: {clause: rfc3168/6.1.3-until, what: ECN-Echo for the next, that: answer.ece}
  - if: with_data
    then: [inject: {flags: PAW, len: 100 bytes, ecn: ect0}]
    else: [inject: {flags: AW}, inject: {flags: PA, len: 100 bytes, ecn: ect0}]
  - expect: {ack: 501, within: 2s, as: answer}
  - check: {clause: rfc3168/6.1.3-stop, what: ECN-Echo after CWR, that: not answer.ece}
