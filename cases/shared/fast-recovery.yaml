format: 1
title: Loses the oldest segment of a full window, and acknowledges all once it is resent
takes: {rtt: 100ms}
steps:
  - mark
  - use: duplicates
    with:
      count: max(3, flight / mss - 1)
      rtt: rtt
  - applies_if:
      that: resent > 0 and sent.timeouts.count == 0
      reason: the stack makes no fast retransmit
  - inject: {ack: snd_max, after: rtt / 2, released: out}
