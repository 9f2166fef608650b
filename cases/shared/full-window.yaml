format: 1
title: Opens the connection and grows the flight to at least this many segments, with more data waiting
takes: {segments: 12, rtt: 200ms}
gives: [rtt]
# The flight is all that the congestion window allows, so it shows the window's size.
steps:
  - use: handshake
    with: {rtt: rtt}
  - write: {bytes: (10 * segments + 100) * mss, released: out}
  # A stack may take the first ACK after the handshake for a window update, so none that matters is first.
  - use: acks
    with: {rtt: rtt}
  - while: flight < segments * mss and unsent > 0
    do:
      - use: acks
        with: {rtt: rtt}
  - applies_if:
      that: flight >= segments * mss
      reason: the stack never has enough data in flight
  - mark
