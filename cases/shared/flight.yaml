format: 1
title: Opens the connection and puts exactly this many segments in flight, with nothing left to send
takes: {segments: 10, rtt: 200ms, passive: not can_connect}
gives: [rtt]
steps:
  - use: handshake
    with: {rtt: rtt, passive: passive}
  # Whatever the initial window, slow start over as many segments makes room for them.
  - write: segments * mss
  - while: flight > 0 or unsent > 0
    do:
      - use: acks
        with: {rtt: rtt}
  - mark
  - write: segments * mss
  - expect: {new: segments * mss, within: rtt}
