format: 1
title: The last data does not leave with its FIN while the window after a timeout is full
steps:
  - use: handshake
  - use: lost-segment
  - write: {bytes: 1 mss, released: written}
  - close: {released: closed}
  - check:
      clause: rfc5681/3.1-loss-window
      what: the new data sent after the timeout, before any ACK
      that: written.len + closed.len == 0
