format: 1
title: Fast retransmit works where the sequence numbers wrap
# Eight segments open the window, and the wrap lies in the second of the next eight.
socket: {isn: 4294967296 - 9500}
steps:
  - use: flight
    with: {segments: 8}
  - inject: {ack: seg(3).end, after: rtt}
  - use: duplicates
    with: {rtt: rtt}
  - check:
      clause: rfc5681/3.2-fast-retransmit
      what: copies of segment 4 on three duplicate ACKs
      that: carrying(sent.retransmissions, seg(4)).count >= 1
