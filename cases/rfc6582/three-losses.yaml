format: 1
title: A second partial ACK is answered like the first
steps:
  # Segments 1, 3 and 5 are lost.
  - use: flight
    with: {segments: 12}
  - use: duplicates
    with: {count: 9, rtt: rtt}
  - inject: {ack: seg(2).end, after: rtt / 2, released: first}
  - inject: {ack: seg(4).end, after: rtt, released: second}
  - check:
      clause: rfc6582/3.2-stay
      what: copies of segment 5 by then
      that: carrying(sent.retransmissions, seg(5)).count >= 1
