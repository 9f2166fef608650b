format: 1
title: A SYN is not repeated once its port is reported unreachable
steps:
  - possible_if: {that: can_connect, reason: the stack only listens}
  - connect
  - expect: {flags: S}
  - icmp: {is: port_unreachable, after: 100ms, released: out}
  - silence: {for: 7s, of: retransmissions, clause: rfc9293/3.9.2.2-hard}
control:
  - connect
  - expect: {flags: S, as: syn}
  - expect: {retransmit: syn, within: 7s, otherwise: unsupported}
