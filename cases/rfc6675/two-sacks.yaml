format: 1
title: Without RACK, two SACKs bring no retransmission
peer: {sack: true}
steps:
  - use: steady-sack
    with: {segments: 5, rtt: 400ms}
  - use: send
    with: {segments: 5}
  - inject: {sack: seg(2), at: original(seg(5)).time + rtt}
  - inject: {sack: seg(2)..seg(3)}
  - wait: 0.4 * rtt + reaction
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out first}
  - check: {clause: rfc6675/5-wait, what: resent on two SACKs, that: sent.resent == 0}
