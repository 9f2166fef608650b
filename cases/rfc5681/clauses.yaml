format: 1
id: rfc5681
title: TCP Congestion Control
clauses:
  - id: rfc5681/2-duplicate-ack
    level: must
    rule: An ACK is a duplicate only if it repeats the highest ACK and the window, with no data.
    reading: >-
      Retransmitting on other ACKs is more aggressive than the RFC allows, which its section 3 forbids.
  - id: rfc5681/3.1-initial-window
    level: must
    rule: The first flight is limited to a few segments.
    reading: The RFC allows two to four. RFC 6928 raises that to ten, which is accepted.
  - id: rfc5681/3.1-ssthresh
    level: must
    rule: A timeout lowers ssthresh to half the flight.
    reading: RFC 9438 lets CUBIC keep 0.7 of it, so the cases here and below accept that much.
  - id: rfc5681/3.1-loss-window
    level: must
    rule: After a timeout, one segment is all that may be sent until an ACK comes.
  - id: rfc5681/3.1-slow-start
    level: must
    rule: In the slow start after a timeout, an ACK of one segment releases at most two.
  - id: rfc5681/3.2-threshold
    level: must
    rule: Fewer than three duplicate ACKs in a row cause no retransmission.
    reading: >-
      Checked without SACK and with more than four segments in flight, where neither RACK nor early
      retransmit (RFC 5827) allows a lower threshold.
  - id: rfc5681/3.2-fast-retransmit
    level: should
    rule: The third duplicate ACK makes the stack resend the missing segment at once.
  - id: rfc5681/3.2-one-segment
    level: must
    rule: Duplicate ACKs make the stack resend the missing segment, and not those behind it.
  - id: rfc5681/3.2-halve
    level: must
    rule: A fast retransmit halves the window, so a window of duplicate ACKs releases half a window.
  - id: rfc5681/3.2-deflate
    level: must
    rule: The ACK that ends fast recovery brings the window down to ssthresh.
