format: 1
title: An ACK that echoes the retransmission's timestamp shows that the timeout was real
needs: rfc3522
peer: {timestamps: true}
steps:
  - use: flight
    with: {least: 4}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - inject: {ack: seg(1).end, tsecr: timeout, after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - check: {clause: rfc3522/step.4, id: resent, what: resent after the timeout, that: first.resent + second.resent > 0}
