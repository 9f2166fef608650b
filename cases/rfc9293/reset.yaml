format: 1
title: A reset ends the retransmissions
steps:
  - use: handshake
  - use: round-trip
  - use: lost-segment
  - inject: {flags: R, after: 10ms, released: out}
  - mark
  - wait: 2.5 * waited + 2 * tick
  - check: {clause: rfc9293/3.10.7.4-reset, what: resent after the reset, that: sent.resent == 0}
