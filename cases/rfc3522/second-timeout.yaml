format: 1
title: After two timeouts, the first retransmission's timestamp still decides
needs: rfc3522
params: {spurious: [true, false]}
peer: {timestamps: true}
steps:
  - use: flight
    with: {least: 4}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - expect: {cause: timeout}
  # The first retransmission is older than the second, but its echo proves nothing.
  - inject:
      ack: seg(1).end
      tsecr: if(spurious, original(seg(1)), timeout)
      after: rtt
      released: first
  - inject: {released: second}  # ends F-RTO, if that is running too
  - if: spurious
    then:
      - check: {clause: rfc3522/step.2, id: resent, what: resent on the ACKs, that: first.resent + second.resent == 0}
    else:
      - check: {clause: rfc3522/step.2, id: resent, what: resent on the ACKs, that: first.resent + second.resent > 0}
