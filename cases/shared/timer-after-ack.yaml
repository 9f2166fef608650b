format: 1
title: Acknowledges the first segment, and times the next timeout against the one after it
takes: {rtt: 600ms}
gives: [waited, rto, timeout]
steps:
  - possible_if: {that: tick <= 100ms, reason: the stack's timer is too coarse}
  - inject: {ack: seg(1).end, at: original(seg(1)).time + rtt, as: ack}
  - applies_if: {that: sent.resent == 0, reason: the stack timed out before the ACK}
  - expect: {cause: timeout, as: timeout}
  - possible_if: {that: sent.probes.count == 0, reason: a probe restarts the timer}
  - use: own-rto
  - let: {waited: timeout.time - ack.time}
