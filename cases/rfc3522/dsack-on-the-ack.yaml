format: 1
title: An old echo with a DSACK means that ACKs were lost, not that the timeout was spurious
needs: rfc3522
peer: {timestamps: true, sack: true}
steps:
  - use: flight
  - applies_if: {that: uses_timestamps and uses_sack, reason: the stack does not use timestamps and SACK}
  - use: timeout
  # Segment 1 arrived but its ACK was lost, as were the other segments. The retransmission is a
  # duplicate, so the receiver reports it and still echoes the original.
  - inject: {ack: seg(1).end, dsack: seg(1), tsecr: original(seg(1)), after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - check:
      clause: rfc3522/step.5-dsack
      what: resent after the timeout
      that: first.resent + second.resent > 0
