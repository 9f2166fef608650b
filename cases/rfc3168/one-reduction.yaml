format: 1
title: A window of ECN-Echoes reduces the window once, and the next window's do so again
peer: {mss: 250, ecn: true}
blocks:
  marked-round:
    takes: {rtt: 100ms}
    steps:
      - mark
      - let: {end: snd_max}
      - wait: {at: last_copy(snd_una).time + rtt}
      - while: snd_una < end
        do:
          - inject: {flags: AE, ack: "min(snd_una + 1 mss, end)"}
      - settle
steps:
  - use: grow
    with: {rtt: 100ms + 2 * reaction, least: 24, spare: 2, passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - use: marked-round
    with: {rtt: rtt}
  - use: level-off
    with: {rtt: rtt}
  - check:
      clause: rfc3168/6.1.2-reduce
      what: the flight where slow start ends
      that: kept <= 0.85 * before + 1 mss
      fatal: true
  - check:
      clause: rfc3168/6.1.2-once
      what: the flight where slow start ends
      that: kept >= 0.4 * before
      fatal: true
  - let: {second: flight}
  - use: marked-round
    with: {rtt: rtt}
  - use: level-off
    with: {rtt: rtt}
  - check:
      clause: rfc3168/6.1.2-again
      what: the flight after a second window of them
      that: kept <= 0.85 * second + 1 mss
