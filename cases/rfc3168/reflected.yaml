format: 1
title: A SYN-ACK that only reflects both flags does not agree to ECN
peer: {ecn: true}
steps:
  - possible_if: {that: can_connect, reason: the stack only listens}
  - connect
  - expect: {flags: S, as: syn}
  - applies_if: {that: syn.ece and syn.cwr, reason: the stack does not ask for ECN}
  - inject: {flags: SAEW, ack: 1, after: 100ms, released: out}
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  - check: {clause: rfc3168/6.1.1-agreed, what: data that is ECN-capable, that: data.ecn_capable.len == 0}
