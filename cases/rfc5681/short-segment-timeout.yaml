format: 1
title: After the timeout of a short segment, a full one does not fit beside it
steps:
  - use: handshake
  - use: round-trip
  - mark
  - write: 100 bytes
  - expect: {cause: timeout}
  - write: {bytes: 3 mss, released: out}
  - check: {clause: rfc5681/3.1-loss-window, what: the flight before any ACK, that: flight <= 1000 bytes}
