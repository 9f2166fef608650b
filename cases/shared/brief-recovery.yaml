format: 1
title: Loses the oldest segment, and acknowledges all as soon as three duplicate ACKs have brought it again
takes: {rtt: 100ms}
steps:
  - use: duplicates
    with: {count: 3, rtt: rtt}
  - applies_if:
      that: resent > 0 and sent.timeouts.count == 0
      reason: the stack makes no fast retransmit
  - inject: {ack: snd_max, after: rtt / 4, released: out}
