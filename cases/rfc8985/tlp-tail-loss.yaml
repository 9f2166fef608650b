format: 1
title: The SACK of the probe brings the rest of a lost tail, with no timeout
needs: rfc8985
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 4, rtt: 150ms}
  - use: send
    with: {segments: 4}
  - expect: {cause: probe, as: probe}
  - settle
  - inject: {sack: sent.retransmissions.start..snd_max, at: probe.time + 1.1 * rtt + reaction}
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out before the SACK}
  - wait: rtt / 2
  - check:
      clause: rfc8985/7.4.1
      what: retransmissions of the first segment, other than by a timeout
      that: carrying(sent.retransmissions, seg(1).start).count - sent.timeouts.count >= 1
