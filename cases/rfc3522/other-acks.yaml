format: 1
title: An old echo on an ACK before or after the first acceptable one decides nothing
params: {earlier: [true, false]}
peer: {timestamps: true}
steps:
  - use: flight
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - if: earlier
    then:
      - inject: {tsecr: original(seg(1)), after: rtt / 2}
  - inject: {ack: seg(1).end, tsecr: timeout, after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - if: earlier
    then:
      - check:
          clause: rfc3522/step.3
          what: resent after the timeout
          that: first.resent + second.resent > 0
    else:
      - inject: {ack: seg(2).end, tsecr: original(seg(2)), after: rtt, released: third}
      - check: {clause: rfc3522/step.3, what: resent on the later ACK, that: third.resent > 0}
