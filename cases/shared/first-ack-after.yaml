format: 1
title: Acknowledges segments so long after a timeout, and then sends a duplicate ACK
takes: {delay: 100ms, segments: 1}
# What the stack resent on the two ACKs.
gives: [resent]
steps:
  - expect: {cause: timeout, as: timeout}
  - write: 20 mss
  - inject: {ack: seg(segments).end, at: timeout.time + delay, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - let: {resent: first.resent + second.resent}
