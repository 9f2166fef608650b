format: 1
title: However steady the RTT, the RTO stays two ticks above it
steps:
  - let: {r: ticks_up(50ms)}
  - use: steady-rtt
    with: {r: r, count: 70}
  - use: measure-rto
  - check: {clause: eifel-timer/4.4, what: the RTO, that: waited >= earliest(r + 2 * tick)}
