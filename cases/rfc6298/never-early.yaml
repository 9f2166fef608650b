format: 1
title: A segment does not inherit the timer of the one before it
steps:
  - use: first-sample
  - write: 1 mss
  - expect: {new: 1 mss, as: first}
  - write: {bytes: 1 mss, after: 1.5 * r}
  - expect: {new: 1 mss, as: second, within: r / 4 + reaction, otherwise: continue}
  - possible_if: {that: flight == 2 mss, reason: the stack holds the second segment back}
  - inject: {ack: first.end, at: first.time + 2 * r}
  - applies_if: {that: sent.resent == 0, reason: the stack timed out before the ACK}
  # The first segment's timer would expire now in another r. The longer sample only adds to the RTO.
  - expect: {cause: timeout, clause: rfc6298/5.1, id: never-resent, as: timeout}
  - use: own-rto
    with: {at_most: 3 * r}
  - check:
      clause: rfc6298/5
      what: the second segment's wait for its timeout
      that: timeout.time - second.time >= earliest(rto)
