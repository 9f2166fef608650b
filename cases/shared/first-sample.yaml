format: 1
title: Opens the connection so that the stack has exactly one RTT sample, r, and an RTO of 3 * r
gives: [r]
# A stack may or may not time its handshake. With the SYN lost, Karn's rule leaves it no choice.
# The sample is long enough for the RTO to stay above the minimum, and a whole number of ticks.
steps:
  - use: lost-syn
    with: {rtt: 600ms}
  - use: round-trip
    with: {rtt: ticks_up(600ms)}
  - applies_if:
      that: sent.data.resent == 0
      reason: the stack's RTO after a lost SYN is too short for a first sample
  - let: {r: sample}
  - mark
