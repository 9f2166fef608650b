format: 1
title: After a timeout, a segment that the peer SACKed and then dropped is resent
peer: {sack: true, timestamps: true}
steps:
  - use: flight
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {last: 2, rtt: rtt}
  - use: timeout
    with: {more: 0}
  - inject: {ack: seg(1).end, after: rtt, released: out}
  - wait: rtt
  - check:
      clause: dclor/6-reneging
      what: retransmissions of segment 2
      that: carrying(sent.retransmissions, seg(2)).count >= 1
