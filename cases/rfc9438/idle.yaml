format: 1
title: A time of little use after a loss does not let the window leap
peer: {mss: 250}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show the window}
  - use: handshake
  - write: 60 mss
  - while: flight < 16 mss and unsent > 0
    do:
      - use: round
        with: {rtt: rtt}
  - mark
  - let: {before: flight}
  - possible_if: {that: before >= 16 mss, reason: the stack never has enough data in flight}
  - use: brief-recovery
    with: {rtt: rtt}
  - write: 40 mss
  - use: drain
    with: {rtt: rtt}
  # The cubic function would be far beyond its plateau by now.
  - write: {bytes: 600 mss, after: 7s, released: out}
  - repeat: 5
    do:
      - use: round
        with: {rtt: rtt}
  - check: {clause: rfc9438/4.2-idle, what: the flight after five round trips, that: flight <= before + 12 mss}
