format: 1
title: A sum without the original's nonce, or a nonce of 0, leads to retransmission
params: {nonce: [true, false]}
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: nonce-window
    with: {nonce: nonce}
  - expect: {cause: timeout, as: timeout}
  - check:
      clause: ecn-nonce/IV-retransmission
      what: the retransmission's ECN field
      that: timeout.ecn == 0
      fatal: true
  - inject: {ack: seg(1).end, answers: timeout, after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - check: {clause: ecn-nonce/IV-real, what: resent after the timeout, that: first.resent + second.resent > 0}
