format: 1
title: Over a steady RTT, the RTO's margin shrinks by a ninth for each sample
steps:
  - let:
      r: ticks_up(max(600ms, 40 * tick))
  - use: steady-rtt
    with: {r: r, count: 1}
  - use: measure-rto
  - let: {margin: rto_behind(waited) - r}
  - repeat: 3
    do:
      - use: round-trip
        with: {rtt: r}
  - use: measure-rto
  # Three samples leave 0.70 of it. With the plain gain they would leave 0.30.
  - check:
      clause: eifel-timer/4.3
      what: the RTO after three more samples
      that: waited >= earliest(r + margin / 2)
