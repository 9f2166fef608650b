format: 1
title: Opens the connection, and times single segments until the RTT has been r so many times
takes: {r: 600ms, count: 8}
steps:
  # A long RTT is approached in steps that stay within any stack's RTO.
  - let:
      step: min(r, 600ms)
  - use: handshake
    with: {rtt: step}
  - while: step < r
    do:
      - let:
          step: min(r, 1.15 * step)
      - use: round-trip
        with: {rtt: step}
  - repeat: count
    do:
      - use: round-trip
        with: {rtt: r}
