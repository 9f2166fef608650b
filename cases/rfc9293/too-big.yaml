format: 1
title: After a report of a smaller MTU, what is resent and what is new both fit it
peer: {mss: 1440}
steps:
  - use: flight
    with: {segments: 3}
  - applies_if: {that: sent.data.dont_fragment, reason: the stack lets its packets be fragmented}
  - applies_if: {that: sent.data.size > 1240 bytes, reason: the stack's segments fit any path}
  - icmp: {is: too_big, mtu: 1280, about: original(seg(1)), after: 10ms, released: first}
  - wait: {until: sent.resent > 0, otherwise: unsupported}
  - check:
      clause: rfc9293/3.7.2-fit
      what: the data and options of a retransmission
      that: sent.retransmissions.size <= 1240 bytes
      fatal: true
  - icmp: {is: too_big, mtu: 1400, about: original(seg(2)), released: out}
  - inject: {ack: snd_max, after: rtt / 2, released: out}
  - mark
  - write: {bytes: 3 mss, after: reaction, released: out}
  - check:
      clause: rfc9293/3.7.2-no-rise
      what: the data and options of a new segment
      that: out.size <= 1240 bytes
