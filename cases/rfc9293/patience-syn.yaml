format: 1
title: A SYN is still answerable after 175 s
slow: true
steps:
  - possible_if: {that: can_connect, reason: the stack only listens}
  - connect
  - expect: {flags: S, as: syn}
  - expect: {retransmit: syn}
  - inject: {flags: SA, ack: 1, at: syn.time + 175s}
  - expect: {flags: A, ack: 1, within: 5s, clause: rfc9293/3.8.3-syn}
