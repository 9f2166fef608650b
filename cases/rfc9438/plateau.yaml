format: 1
title: After a loss, the window is soon back at its old size, and stays there for a while
# Small segments let a small buffer hold a large window.
detects: rfc9438
peer: {mss: 250}
steps:
  - use: grow
    with: {segments: 36, rtt: 500ms, least: 24, spare: 4}
  - use: brief-recovery
    with: {rtt: rtt}
  # A stack may leave the recovery with less, and go on in slow start.
  - while: flight < 0.45 * before and unsent > 0
    do:
      - let: {was: flight}
      - use: round
        with: {rtt: rtt}
      - applies_if: {that: flight > was + 1 mss, reason: the window falls to less than half}
  - let: {start: flight}
  - applies_if: {that: start <= before - 3 mss, reason: the loss does not reduce the window}
  - repeat: 3
    do:
      - use: round
        with: {rtt: rtt}
  - check: {clause: rfc9438/4.4, what: the growth in three round trips, that: flight - start > 4 mss, fatal: true}
  - repeat: 2
    do:
      - use: round
        with: {rtt: rtt}
  - check:
      clause: rfc9438/4.4
      what: the flight after five
      that: flight >= before - 3 mss and flight <= before + 5 mss
      fatal: true
  - let: {level: flight}
  - repeat: 2
    do:
      - use: round
        with: {rtt: rtt}
  - check: {clause: rfc9438/4.4, what: the change in two more, that: abs(flight - level) <= 3 mss}
