format: 1
title: As `full-window`, but a round at a time, which keeps the RTT steady
takes: {segments: 32, rtt: 100ms, least: segments, spare: 0, passive: not can_connect}
gives: [rtt, before]
steps:
  - use: handshake
    with: {rtt: rtt, passive: passive}
  - use: room
    with: {segments: least + spare}
  - let:
      goal: min(segments, floor(capacity / mss) - spare) * mss
      rounds: 0
  - write: {bytes: 25 * segments * mss, released: out}
  - while: flight < goal or rounds == 0
    do:
      - possible_if: {that: rounds < 12, reason: the stack's window grows too slowly}
      - use: round
        with:
          rtt: rtt
          most: max(goal - flight, 1 mss)
      - let: {rounds: rounds + 1}
  - applies_if: {that: sent.resent == 0, reason: the stack times out on a steady path}
  - use: room
    with: {segments: flight / mss + spare}
  - let: {before: flight}
  - mark
