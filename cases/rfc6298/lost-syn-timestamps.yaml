format: 1
title: After a lost SYN, timestamps may give a sample that replaces the 3 s
peer: {timestamps: true}
steps:
  - use: lost-syn
    with: {rtt: ticks_up(500ms)}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - applies_if:
      that: second_syn.time - syn.time < earliest(3s)
      reason: the initial RTO is not under 3 s
  - use: lost-segment
  - measure: {the data's wait for its timeout: waited}
  - check:
      clause: rfc6298/A
      what: the data's wait for its timeout
      that: waited >= earliest(min(3s, 3 * (ticks_up(500ms) - tick)))
