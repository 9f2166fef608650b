format: 1
id: rfc5681
title: TCP Congestion Control
status: Draft Standard
replaced_by: rfc9293/other-control
clauses:
  - id: rfc5681/2-duplicate-ack
    level: must
    rule: An ACK is a duplicate only if it repeats the highest ACK and the window, with no data.
    reading: >-
      A must by section 3, which forbids being more aggressive than its algorithms. With SACK, new SACK
      information may make a duplicate too.
  - id: rfc5681/2-window
    level: must
    rule: New data goes no further than the peer's window, except to probe a closed one.
  - id: rfc5681/3-cwnd
    level: must
    rule: In no phase is more in the network than the algorithms allow.
    reading: The envelope judges it on every trace, with room for each standard extension.
  - id: rfc5681/3-evidence
    level: must
    rule: Before its timeout, a segment is resent only if ACKs or SACKs show its last copy to be lost.
    reading: >-
      A must by section 3, and by the opening of section 5 of RFC 6298. RACK (RFC 8985), early retransmit
      (RFC 5827) and a window that had shrunk are reasons too.
  - id: rfc5681/3.1-initial-window
    level: must
    rule: The first flight is limited to a few segments.
    reading: The RFC allows two to four. This is the ten of RFC 6928, which nothing exceeds.
  - id: rfc5681/3.1-initial-segments
    level: should
    rule: Without RFC 6928, the first flight is four segments at most, and fewer if they are large.
    replaced_by: rfc6928
    reading: >-
      A must, but RFC 6928 allows any stack more. So one that takes more only at some sizes gets a warning.
  - id: rfc5681/3.1-initial-size
    level: must
    rule: The first flight is ten segments at most if they are small, and 14,600 bytes or two segments if they are large.
    reading: That is the bound of RFC 6928, which is above this RFC's at every MSS.
  - id: rfc5681/3.1-handshake
    level: must
    rule: The segments of the handshake do not add to the initial window.
    reading: It shows only where one way of opening gives more than the other, as RFC 6928 allows more anyway.
  - id: rfc5681/3.1-path-mtu
    level: should
    replaced_by: rfc9293/other-control
    rule: If the MSS proves too large for the path, cwnd shrinks with it.
  - id: rfc5681/3.1-initial-ssthresh
    level: should
    rule: ssthresh starts out as high as any window can be.
    untestable: >-
      A slow start that ends early may just as well have met a rise in delay (RFC 9406), or what the host
      knows of the path.
  - id: rfc5681/3.1-lost-syn
    level: must
    rule: After a lost SYN or SYN-ACK, the first flight is one segment.
    reading: RFC 6928 excuses one loss, so the case has two.
  - id: rfc5681/3.1-stretch-ack
    level: must
    replaced_by: rfc9293/other-control
    rule: In the slow start after a timeout, an ACK adds at most one segment, however much it covers.
    reading: A must by section 3. RFC 3465 allows two segments, but not after a timeout.
  - id: rfc5681/3.1-byte-counting
    level: should
    replaced_by: rfc9293/other-control
    rule: In slow start, an ACK of less than a segment adds no more than it covers.
  - id: rfc5681/3.1-new-data-only
    level: must
    replaced_by: rfc9293/other-control
    rule: Only an ACK of new data opens the window.
    reading: A must by section 3. Duplicate ACKs have their own rules in 3.2.
  - id: rfc5681/3.1-flight-size
    level: must
    replaced_by: [rfc9438, rfc9293/other-control]
    rule: After a loss, ssthresh follows from what was in flight, not from a larger cwnd.
  - id: rfc5681/3.1-ssthresh
    level: must
    replaced_by: rfc9293/other-control
    rule: A first timeout lowers ssthresh to half the flight or less, but two segments may remain.
    reading: A stack that shows CUBIC (RFC 9438) may keep 0.7 of it, here and below.
  - id: rfc5681/3.1-ssthresh-held
    level: should
    replaced_by: rfc9293/other-control
    rule: A further timeout of the same segment leaves ssthresh as it is.
    reading: The text says so without a keyword, and a lower value is only slower.
  - id: rfc5681/3.1-loss-window
    level: must
    rule: After a timeout, one segment is all that may be sent until an ACK comes.
  - id: rfc5681/3.1-slow-start
    level: must
    replaced_by: rfc9293/other-control
    rule: In the slow start after a timeout, an ACK of one segment releases at most two.
    reading: A must by 3.1, which requires slow start, and by the limit that section 3 puts on sending.
  - id: rfc5681/3.1-after-timeout
    level: must
    replaced_by: rfc9293/other-control
    rule: Unless the timeout proves spurious, new data waits until slow start has caught up with the old flight.
    reading: A must by section 3. F-RTO (RFC 5682) may send two new segments to find out.
  - id: rfc5681/3.1-avoidance
    level: must
    replaced_by: rfc9293/other-control
    rule: Once slow start has ended, the window grows by no more than a segment in a round trip.
    reading: CUBIC (RFC 9438) grows faster, so this fails only a stack that regains all that it lost in one window.
  - id: rfc5681/3.1-avoidance-rate
    level: must
    replaced_by: rfc9293/other-control
    rule: >-
      Over eight short round trips of congestion avoidance, the window grows by no more than nine segments.
    reading: One is for rounding. Within a second of a small loss, CUBIC (RFC 9438) is no faster.
  - id: rfc5681/3.1-avoidance-grows
    level: should
    replaced_by: rfc9293/other-control
    rule: Congestion avoidance does open the window.
    reading: The text recommends a segment in each round trip. One in eight is accepted.
  - id: rfc5681/3.1-rounding
    level: should
    rule: Where equation 3 rounds to nothing, cwnd grows by a byte.
    untestable: It takes a window of a thousand segments or more, and a thousand ACKs to show one more.
  - id: rfc5681/3.2-threshold
    level: must
    rule: Fewer than three duplicate ACKs in a row cause no retransmission.
    reading: >-
      Checked without SACK and with more than four segments in flight, where neither RACK nor early
      retransmit (RFC 5827) allows a lower threshold. A must by section 3: a stack need not make a fast
      retransmit, but may not be more aggressive than one that does.
  - id: rfc5681/3.2-fast-retransmit
    level: should
    rule: The third duplicate ACK makes the stack resend the missing segment at once.
    reading: Step 3 is a must, but only for a stack that takes up the recommended algorithm.
  - id: rfc5681/3.2-count
    level: should
    rule: Only an ACK of new data restarts the count of duplicates. Data, window updates and old ACKs do not.
  - id: rfc5681/3.2-one-segment
    level: must
    rule: Duplicate ACKs make the stack resend the missing segment, and not those behind it.
    reading: A must by section 3, as for the threshold. Step 3 resends only that segment.
  - id: rfc5681/3.2-halve
    level: must
    replaced_by: rfc9293/other-control
    rule: A fast retransmit at least halves the window, so duplicate ACKs release half a window at most.
    reading: A must by step 2 and section 4.3, for a stack that makes a fast retransmit.
  - id: rfc5681/3.2-limited-transmit
    level: must
    replaced_by: rfc9293/other-control
    rule: What limited transmit has sent does not count toward the flight that is halved.
    reading: It shows on a stack that does halve. The rest of step 1 is that of RFC 3042.
  - id: rfc5681/3.2-inflate
    level: should
    replaced_by: rfc9293/other-control
    rule: Further duplicate ACKs open the window, so that new data flows during fast recovery.
    reading: Step 4 is a must, but sending less is allowed by section 3, and step 5 only recommends sending.
  - id: rfc5681/3.2-deflate
    level: must
    replaced_by: rfc9293/other-control
    rule: The ACK that ends fast recovery brings the window down to ssthresh.
    reading: A must by step 6 and section 4.3, for a stack that makes a fast retransmit.
  - id: rfc5681/4.1-restart
    level: should
    replaced_by: rfc9293/other-control
    rule: After more than an RTO without sending, the window is no larger than the initial one.
    reading: RFC 7661 keeps the window but paces, so only a burst counts.
  - id: rfc5681/4.1-no-larger
    level: should
    replaced_by: rfc9293/other-control
    rule: An idle time does not make a small window larger.
  - id: rfc5681/4.2
    level: must
    rule: Data is acknowledged within 500 ms.
  - id: rfc5681/4.2-second
    level: should
    rule: At least every second full segment is acknowledged.
    reading: A segment is full at the MSS that the stack has announced.
  - id: rfc5681/4.2-above-gap
    level: should
    rule: A segment above a gap gets a duplicate ACK at once.
  - id: rfc5681/4.2-fills-gap
    level: should
    rule: A segment that fills all or part of a gap is acknowledged at once.
  - id: rfc5681/4.2-one-ack
    level: must
    rule: A segment gets no more than one ACK, apart from updates of the window.
  - id: rfc5681/4.3-twice
    level: must
    replaced_by: rfc9293/other-control
    rule: Losses in two windows, one after the other, lower the window twice.
    reading: >-
      The other principles of 4.3 are checked with the steps of 3.2, for whatever recovery a stack has.
  - id: rfc5681/4.3-lost-retransmission
    level: must
    replaced_by: rfc9293/other-control
    rule: The loss of a fast retransmit ends fast recovery, and the timeout lowers the window again.
    reading: The text wants ssthresh lowered again too, but equation 4 may give the same value, which is accepted.
