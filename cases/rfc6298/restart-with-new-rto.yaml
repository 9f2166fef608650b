format: 1
title: The timer that an ACK restarts already has that ACK's sample in its RTO
steps:
  - use: handshake
    with: {rtt: 400ms}
  - use: send-and-drain
    with: {segments: 2, rtt: 400ms}
  - mark
  - write: 2 mss
  - expect: {new: 2 mss}
  - inject: {ack: seg(1).end, at: original(seg(1)).time + 900ms, as: ack}
  - applies_if: {that: sent.resent == 0, reason: the stack timed out before the ACK}
  - expect: {cause: timeout, as: first}
  - use: own-rto
  - check:
      clause: rfc6298/5.3
      what: the wait from a late ACK to the timeout
      that: first.time - ack.time >= earliest(rto)
      unless: rfc7765
control:
  # A timer that runs by a segment's age is too short after any ACK.
  - use: handshake
    with: {rtt: 400ms}
  - use: send-and-drain
    with: {segments: 2, rtt: 400ms}
  - mark
  - write: 2 mss
  - expect: {new: 2 mss}
  - inject: {ack: seg(1).end, at: original(seg(1)).time + 400ms, as: ack}
  - expect: {cause: timeout, as: first}
  - applies_if: {that: first.time - ack.time >= earliest(1s), reason: the stack restarts its timer with less than 1 s}
