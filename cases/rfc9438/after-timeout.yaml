format: 1
title: After a timeout, the window does not race back to its old size
peer: {mss: 250}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show where slow start ends}
  - use: grow
    with: {segments: 36, rtt: 500ms, least: 24, spare: 4}
  - use: real-timeout
    with: {rtt: rtt}
  # Slow start, for as long as a round doubles the flight.
  - let: {was: 0 bytes}
  - while: flight >= 2 * was and flight < 0.65 * before
    do:
      - let: {was: flight}
      - use: round
        with: {rtt: rtt}
  - let: {start: flight}
  - repeat: 2
    do:
      - use: round
        with: {rtt: rtt}
  - check: {clause: rfc9438/4.8-flat, what: the growth in two round trips, that: flight - start <= 4 mss}
