format: 1
title: Limited transmit sends nothing that the peer's window has no room for
peer: {window: 6000}
steps:
  - use: handshake
  - write: {bytes: 100 mss, released: out}
  - use: acks
    with:
      count: 2 * ceil(6000 bytes / mss)
      rtt: rtt
  - possible_if: {that: flight > 6000 bytes - 1 mss, reason: the flight does not fill the peer's window}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - check: {clause: rfc3042/2-window, what: the flight after two duplicate ACKs, that: flight <= 6000 bytes}
