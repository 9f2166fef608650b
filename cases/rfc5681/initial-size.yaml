format: 1
title: The initial window is scaled to a small or a large MSS
params:
  - {announced: 100 bytes, mtu: 1500}
  - {announced: 4000 bytes, mtu: 9000}
mtu: mtu
peer: {mss: announced}
steps:
  - use: handshake
  - write: 30 * announced
  - wait: rtt / 2
  - settle
  - assume: flight > 0
  # A segment beyond the MSS breaks another rule.
  - let:
      size: max(announced, mss)
  - check:
      clause: rfc5681/3.1-initial-size
      id: first-flight
      what: the first flight
      that: flight <= min(10 * size, max(2 * size, 14600 bytes))
