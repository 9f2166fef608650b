format: 1
title: The second of two segments times out one RTO after it was sent
detects: rfc7765
steps:
  - use: first-sample
  - write: {bytes: 1 mss, released: out}
  # A timer that the ACK does not restart at all would count from the first.
  - write: {bytes: 1 mss, at: original(seg(1)).time + r / 2, released: out}
  - applies_if: {that: unsent == 0, reason: the stack keeps only one segment in flight}
  - inject: {ack: seg(1).end, at: original(seg(1)).time + 2.25 * r, as: ack}
  - applies_if: {that: sent.resent == 0, reason: the stack timed out before the ACK}
  - expect: {cause: timeout, otherwise: unsupported, as: timeout}
  - possible_if: {that: sent.probes.count == 0, reason: a probe restarts the timer}
  - use: own-rto
  - check:
      clause: rfc7765/4-restart
      what: the wait from the ACK to the timeout
      that: timeout.time - ack.time < earliest(rto) - r / 2
      fatal: true
  - check:
      clause: rfc7765/4-restart
      what: the wait from the segment to its timeout
      that: timeout.time - original(seg(2)).time >= earliest(rto)
