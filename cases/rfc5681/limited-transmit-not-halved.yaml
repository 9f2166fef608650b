format: 1
title: The segments of limited transmit are not in the flight that is halved
needs: rfc3042
steps:
  - use: full-window
    with: {spare: 8}
  - let: {before: flight}
  - use: fast-recovery
    with: {rtt: rtt}
  - use: slow-start-end
    with: {rtt: rtt}
  - check:
      clause: rfc5681/3.2-limited-transmit
      what: the flight where slow start ends
      that: flight < before / 2 + 1 mss
control:
  # The peer's window leaves no room for limited transmit.
  - use: full-window
    with: {spare: 8}
  - let: {before: flight}
  - inject: {win: flight, released: out}
  - use: fast-recovery
    with: {rtt: rtt}
  - use: slow-start-end
    with: {rtt: rtt}
  - applies_if: {that: flight < before / 2 + 1 mss, reason: the stack keeps more than half its window anyway}
