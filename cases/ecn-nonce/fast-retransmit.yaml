format: 1
title: The original's nonce in the sum undoes a fast retransmit
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: nonce-window
  - use: duplicates
    with: {rtt: rtt}
  - assume: resent > 0
  - inject: {ack: seg(4).end, answers: original(seg(1)), released: out}
  - check:
      clause: ecn-nonce/V-fast-retransmit
      what: the flight after the late segment's ACK
      that: flight >= before
