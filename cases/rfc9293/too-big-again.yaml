format: 1
title: The reports for the other segments of a flight bring nothing more
peer: {mss: 1440}
steps:
  - use: flight
    with: {segments: 3}
  - applies_if: {that: sent.data.dont_fragment, reason: the stack lets its packets be fragmented}
  - applies_if: {that: sent.data.size > 1240 bytes, reason: the stack's segments fit any path}
  - icmp: {is: too_big, mtu: 1280, about: original(seg(1)), after: 10ms, released: first}
  - applies_if: {that: first.resent > 0, reason: the stack leaves the retransmission to its timer}
  - icmp: {is: too_big, mtu: 1280, about: original(seg(2)), released: second}
  - icmp: {is: too_big, mtu: 1280, about: original(seg(3)), released: third}
  - check:
      clause: rfc9293/3.7.2-once
      what: further copies of the first segment
      that: carrying(sent.released.retransmissions, seg(1).start).count - 1 == 0
