format: 1
title: A rapid ACK of a later retransmission stops go-back-N
steps:
  - use: flight
    with: {rtt: 400ms}
  - use: timeout
  - inject: {ack: seg(1).end, after: 1.2 * rtt, released: first}
  - inject: {ack: seg(2).end, after: rtt / 10, released: second}
  - check: {clause: rapid-ack/miyake.4.1, what: resent on the second ACK, that: second.resent == 0}
