format: 1
title: The first flight is more than three segments of 1460 bytes
detects: rfc6928
peer: {mss: 1460}
steps:
  - use: handshake
  - possible_if: {that: capacity > 6000 bytes, reason: the stack cannot hold a larger flight}
  - write: 30 mss
  - wait: rtt / 2
  - settle
  - assume: flight > 0
  - check: {clause: rfc6928/2-larger, what: the first flight, that: "flight > max(4380 bytes, 3 mss)", fatal: true}
  - check: {clause: rfc6928/2-bound, what: the first flight, that: "flight <= 10 * max(1460 bytes, mss)"}
