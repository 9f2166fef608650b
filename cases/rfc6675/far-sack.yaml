format: 1
title: Without RACK, one SACKed segment starts no recovery, however far above the hole
peer: {sack: true}
steps:
  - use: steady-sack
    with: {segments: 6, rtt: 400ms}
  - use: send
    with: {segments: 6}
  - inject: {sack: seg(6), at: original(seg(6)).time + rtt, released: out}
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out first}
  - check: {clause: rfc6675/5-wait, what: resent on one SACK, that: out.resent == 0}
