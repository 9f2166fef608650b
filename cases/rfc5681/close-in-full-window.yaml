format: 1
title: A close does not push the last segment past the congestion window
steps:
  - use: handshake
  - possible_if: {that: not paces, reason: a paced flight does not show the window}
  - while: unsent == 0 and flight < 12 mss
    do: [write: {bytes: 1 mss, released: out}]
  - possible_if: {that: unsent > 0, reason: the initial window is not filled}
  - let: {before: flight}
  - close
  - settle
  - check: {clause: rfc5681/3-cwnd, what: the flight after the close, that: flight < before + 1 mss}
