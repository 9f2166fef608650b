format: 1
title: In a full window, loses the first segment, and SACKs the next three
takes: {rtt: 200ms}
steps:
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - wait: {at: last_copy(snd_max - 1 bytes).time + rtt}
  - use: sack-series
  - possible_if: {that: sent.resent > 0 and sent.timeouts.count == 0, reason: three SACKs bring no fast retransmit}
