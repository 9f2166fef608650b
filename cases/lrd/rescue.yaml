format: 1
title: A lost last segment is resent on the partial ACK, with no timeout
peer: {sack: true}
steps:
  # Segments 1 and 10 are lost, and no SACK can show the second loss.
  - use: flight
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {last: 9, rtt: rtt}
  - assume: resent > 0
  - inject: {ack: seg(9).end, after: rtt, released: out}
  - check:
      clause: lrd/6.1-rescue
      what: retransmissions of segment 10
      that: carrying(sent.retransmissions, seg(10)).count >= 1
