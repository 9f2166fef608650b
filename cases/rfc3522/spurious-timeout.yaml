format: 1
title: An ACK that echoes the original's timestamp shows that the timeout was spurious
detects: rfc3522
peer: {timestamps: true}
steps:
  - use: flight
    with: {least: 4}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  # So late, the ACK could be that of the retransmission. Only its echo tells.
  - inject: {ack: seg(1).end, tsecr: original(seg(1)), after: 1.25 * rtt + reaction, released: first}
  # F-RTO would also send new data now. A duplicate ACK then sends it back to the old segments,
  # while Eifel has made up its mind.
  - inject: {released: second}
  - check: {clause: rfc3522/step.6, id: resent, what: resent after the timeout, that: first.resent + second.resent == 0}
control:
  - use: flight
    with: {least: 4}
  - use: timeout
  - inject: {ack: seg(1).end, tsecr: timeout, after: 1.25 * rtt + reaction, released: first}
  - inject: {released: second}
  - applies_if:
      that: first.resent + second.resent > 0
      reason: an echo of the retransmission brings no more retransmissions either
