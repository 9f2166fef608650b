format: 1
title: When the RTT drops, the RTO falls by a third of the drop
detects: eifel-timer
steps:
  - let:
      r: ticks_up(max(600ms, 40 * tick))
  - use: steady-rtt
    with: {r: r, count: 10}
  - use: measure-rto
  - let: {before: waited}
  - use: round-trip
    with: {rtt: r / 10}
  - use: measure-rto
  - check:
      clause: eifel-timer/4.1
      what: the RTO after the drop
      that: waited <= latest(before)
      fatal: true
  # The band lies between RFC 6298's gain of 1/8 and the next plausible one, 1/2.
  - check:
      clause: eifel-timer/4.2-per-rtt
      what: the share of the drop by which the RTO fell
      that: abs((before - waited) / (0.9 * r) - 1/3) <= 1/12
