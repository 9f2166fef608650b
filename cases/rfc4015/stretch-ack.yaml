format: 1
title: A deciding ACK of many segments releases no more than an initial window
needs: [rfc4015, rfc3522]
peer: {timestamps: true}
steps:
  - use: full-window
    with: {segments: 16}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - expect: {cause: timeout}
  - inject: {ack: seg(14).end, tsecr: original(seg(1)), after: rtt, released: out}
  # RFC 6928 allows the largest initial window.
  - check: {clause: rfc4015/step.9-burst, what: sent on the ACK of 14 segments, that: out.len <= 10 mss}
