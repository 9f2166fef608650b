format: 1
title: On a short path the RTO is still 1 s
steps:
  - use: handshake
    with: {rtt: 100ms}
  - use: round-trip
    with: {rtt: 100ms}
  - use: lost-segment
  - check:
      clause: rfc6298/2.4
      what: the wait for the timeout
      that: waited >= earliest(1s)
  - measure: {minimum RTO: waited}
