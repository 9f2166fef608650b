format: 1
title: Without RFC 6928, the first flight is two to four segments
params:
  - {announced: 536 bytes, mtu: 1500}
  - {announced: 1000 bytes, mtu: 1500}
  - {announced: 4000 bytes, mtu: 9000}
mtu: mtu
peer: {mss: announced}
steps:
  - use: handshake
  - write: 30 * announced
  - wait: rtt / 2
  - settle
  - assume: flight > 0
  # SMSS may be the peer's MSS, or the stack's smaller one.
  - let:
      size: max(announced, mss)
      most: max(if(size > 2190 bytes, 2, 4) * size, if(mss > 2190 bytes, 2, 4) * mss)
  - check: {clause: rfc5681/3.1-initial-segments, what: the first flight, that: flight <= most}
