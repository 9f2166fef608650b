format: 1
title: A first sample of 2 s gives an RTO of 6 s, which no usual minimum hides
steps:
  - use: lost-syn
    with: {rtt: 600ms}
  - use: round-trip
    with: {rtt: ticks_up(2s)}
  - applies_if: {that: sent.data.resent == 0, reason: the stack's RTO after a lost SYN is too short for this sample}
  - let: {r: sample}
  - use: lost-segment
  - check: {clause: rfc6298/2.2, what: the RTO after a sample of 2 s, that: waited >= earliest(3 * r)}
