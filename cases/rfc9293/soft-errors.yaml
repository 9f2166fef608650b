format: 1
title: An open connection outlives each soft error
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 mss}
  - icmp: {is: net_unreachable, released: out}
  - icmp: {is: host_unreachable, released: out}
  - icmp: {is: time_exceeded, released: out}
  - icmp: {is: parameter_problem, released: out}
  - expect: {retransmit: snd_una, clause: rfc9293/3.9.2.2-soft, id: gives-up}
control:
  - use: times-out
