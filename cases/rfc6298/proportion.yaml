format: 1
title: On a steady path, the RTO comes down to a few round trips
params: {timestamps: [false, true]}
peer: {timestamps: timestamps}
steps:
  - use: handshake
    with: {rtt: 600ms}
  - repeat: 10
    do:
      - use: round-trip
        with: {rtt: 600ms}
  - use: lost-segment
  - applies_if: {that: sent.probes.count == 0, reason: a probe has restarted the timer}
  - check: {clause: rfc6298/2-proportion, what: the RTO on a path of 600 ms, that: waited <= latest(3s + 4 * tick)}
control:
  - use: handshake
    with: {rtt: 20ms}
  - use: round-trip
    with: {rtt: 20ms}
  - use: lost-segment
  - applies_if: {that: waited <= latest(2s + 2 * tick), reason: the stack's minimum RTO is too high to show it}
