format: 1
title: ECN-Echo on the deciding ACK keeps the window reduced
needs: [rfc4015, rfc3522]
peer: {timestamps: true, ecn: true}
steps:
  - use: full-window
  - applies_if: {that: uses_timestamps and uses_ecn, reason: the stack does not use timestamps and ECN}
  - let: {before: flight}
  - expect: {cause: timeout}
  - inject: {flags: AE, ack: seg(1).end, tsecr: original(seg(1)), after: rtt}
  - use: late-acks
    with: {rtt: 0s}
  - use: acks
    with: {count: 2, rtt: rtt}
  - check: {clause: rfc4015/step.9-ecn, what: the flight regained, that: flight < before}
