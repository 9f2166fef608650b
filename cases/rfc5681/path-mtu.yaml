format: 1
title: A first flight that proves too large is resent in no more segments than it had
ip_version: 4
peer: {mss: 1440}
steps:
  - use: handshake
  - write: {bytes: 30 mss, released: first}
  - applies_if: {that: first.dont_fragment and first.largest > 1072 bytes, reason: the stack's packets need no smaller MTU}
  - possible_if: {that: capacity >= first.len + 2 mss, reason: the send buffer hides the window}
  - icmp: {is: too_big, mtu: 576, after: 10ms, released: out}
  - applies_if: {that: out.resent > 0, reason: the stack leaves the retransmission to its timer}
  - check: {clause: rfc5681/3.1-path-mtu, what: the segments that leave at once, that: out.count <= first.count + 1}
