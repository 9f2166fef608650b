format: 1
title: An open connection outlives a failed source route
ip_version: 4
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 mss}
  - icmp: {is: source_route_failed, released: out}
  - expect: {retransmit: snd_una, clause: rfc9293/3.9.2.2-soft, id: gives-up}
control:
  - use: times-out
