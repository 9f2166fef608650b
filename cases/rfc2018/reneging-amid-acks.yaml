format: 1
title: ACKs that keep coming do not put off the timeout of a segment that was SACKed and dropped
peer: {sack: true, window: 60000}
steps:
  - use: sack-flight
    with: {segments: 6, least: 4}
  - inject: {sack: seg(2), at: original(seg(2)).time + rtt}
  - inject: {ack: seg(1).end}
  - let: {n: 0}
  # Each has another window, so that none is a duplicate.
  - while: carrying(sent.retransmissions, seg(2)).count == 0 and n < 200
    do:
      - let: {n: n + 1}
      - inject: {win: 60000 bytes + n * 1 bytes, after: 47ms}
  - check:
      clause: rfc6298/5.1-running
      what: retransmissions of the segment in nine seconds
      that: carrying(sent.retransmissions, seg(2)).count >= 1
control:
  - use: times-out
