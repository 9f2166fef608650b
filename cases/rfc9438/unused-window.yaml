format: 1
title: Many small flights do not build up a window that a loss then leaves 0.7 of
peer: {mss: 250}
steps:
  - use: handshake
  - repeat: 14
    do:
      - write: {bytes: 6 mss, after: reaction}
      - use: drain
        with: {rtt: rtt}
  - settle
  - use: send
    with: {segments: 6}
  - use: brief-recovery
    with: {rtt: rtt}
  - write: {bytes: 300 mss, released: out}
  - use: level-off
    with: {rtt: rtt, most: 20 mss}
  - check: {clause: rfc9438/4.6-unused, what: the flight where slow start ends, that: kept <= 16 mss}
