format: 1
title: Opens a connection with SACK over a steady RTT, and leaves it idle with room for so many segments
takes: {segments: 4, rtt: 200ms}
gives: [rtt, slowest]
steps:
  - use: handshake
    with: {rtt: rtt}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: room
    with: {segments: segments}
  - let: {longest: arrived.last.time - syn.time, fits: false, tries: 0}
  - while: not fits
    do:
      - possible_if: {that: tries < 8, reason: the stack's window grows too slowly}
      - write: {bytes: segments * mss, released: out}
      - let: {fits: unsent == 0, tries: tries + 1}
      - use: drain
        with: {rtt: rtt}
      - let:
          longest: max(longest, slowest)
  - settle
  - assume: {that: sent.resent == 0, reason: the stack resent something on a steady path}
  - let: {slowest: longest}
  - mark
