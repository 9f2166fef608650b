format: 1
title: A SYN with only one of the two flags does not agree to ECN
peer: {ecn: true}
steps:
  - listen
  - inject: {flags: SE}
  - expect: {flags: SA, as: syn}
  - check: {clause: rfc3168/6.1.1-agreed, what: ECN-Echo on the SYN-ACK, that: not syn.ece}
