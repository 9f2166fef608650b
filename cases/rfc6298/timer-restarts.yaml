format: 1
title: An ACK of the first of two segments gives the second a whole RTO
steps:
  - use: first-sample
  - write: 2 mss
  - expect: {new: 2 mss, within: r + reaction}
  - inject: {ack: seg(1).end, at: original(seg(1)).time + 2 * r, as: ack}
  - applies_if: {that: sent.resent == 0, reason: the stack timed out before the ACK}
  - expect: {cause: timeout, clause: rfc6298/5.1, id: never-resent, as: timeout}
  - use: own-rto
    with: {at_most: 3 * r}
  - check:
      clause: rfc6298/5.3
      what: the wait from the ACK to the timeout
      that: timeout.time - ack.time >= earliest(rto)
      unless: rfc7765
