format: 1
id: rfc9293
title: Transmission Control Protocol, as far as recovery rests on it
status: Internet Standard
optional: false
mechanisms:
  - {id: rfc9293/other-control, name: another congestion control, clause: rfc9293/3.8.2-other}
clauses:
  - id: rfc9293/3.1-checksum
    level: must
    rule: Every segment has a correct checksum.
  - id: rfc9293/3.1-corrupt
    level: must
    rule: A segment with a wrong checksum is ignored.
  - id: rfc9293/3.4-bytes
    level: must
    rule: A sequence number stands for the same byte of the stream in every copy.
    reading: The text has no key word for it, but nothing else gives the receiver the stream.
  - id: rfc9293/3.4-fin
    level: must
    rule: A FIN keeps its sequence number, and no data lies beyond it.
    reading: As for the bytes.
  - id: rfc9293/3.4-received
    level: must
    rule: An ACK covers only what has arrived, with no gap.
  - id: rfc9293/3.4-wrap
    level: must
    rule: Sequence numbers are compared modulo 2^32, also in SACK blocks.
    reading: The text demands it without a keyword. Twins judge it.
  - id: rfc9293/3.6-fin
    level: must
    rule: A FIN is resent until it is itself acknowledged, in every state of closing.
    reading: It takes a sequence number, so 3.8 and 3.10.8 hold for it.
  - id: rfc9293/3.7.1-mss
    level: must
    rule: A segment's data and options together are no larger than the peer's MSS.
  - id: rfc9293/3.7.1-default
    level: must
    rule: Without an MSS option, segments are no larger than the default MSS.
  - id: rfc9293/3.7.2-fit
    level: should
    rule: A stack that forbids fragments makes its segments fit the MTU that an ICMP error reports.
    reading: >-
      The text strongly recommends path MTU discovery. RFC 1191 lets the retransmission wait for the timer.
  - id: rfc9293/3.7.2-once
    level: must
    rule: Further reports of the same MTU bring no further retransmission.
    reading: A must by 6.4 of RFC 1191.
  - id: rfc9293/3.7.2-no-rise
    level: must
    rule: A report of a larger MTU does not make segments larger.
    reading: A must by section 3 of RFC 1191.
  - id: rfc9293/3.8-ack
    level: should
    rule: A retransmission acknowledges all that the stack has acknowledged before.
    reading: The text demands it, but without a key word, and a receiver only ignores an old ACK.
  - id: rfc9293/3.8.2-other
    level: must
    rule: A congestion control other than Reno and CUBIC still backs off its timer.
    mechanism: rfc9293/other-control
    reading: >-
      The wire cannot tell such a control from a broken Reno, so a setting or a claim must name it. The
      backoff is a must by RFC 8961.
  - id: rfc9293/3.8.3-data
    level: should
    rule: A stack does not give up on unacknowledged data in less than 100 s.
  - id: rfc9293/3.8.3-syn
    level: must
    rule: A stack does not give up on its SYN in less than three minutes.
    reading: >-
      The application may, and those of the suite do not. A SYN-ACK is left out, as the peer repeats its
      SYN.
  - id: rfc9293/3.8.3-same-segment
    level: must
    rule: Only the retransmissions of one segment count toward giving up.
  - id: rfc9293/3.8.3-report
    level: must
    rule: The application is told when the stack gives up, or the peer resets the connection.
    reading: A must by the procedure of 3.8.3, and by 3.10.7.
  - id: rfc9293/3.8.6-shrunk
    level: should
    rule: New data stays within a window that has shrunk.
  - id: rfc9293/3.8.6.1-probe
    level: must
    rule: A closed window is probed, and the connection stays open while the probes are answered.
    reading: A probe may be empty, if its old sequence number draws an ACK.
  - id: rfc9293/3.8.6.1-first
    level: should
    rule: The first probe waits for about one RTO.
    reading: Only a probe within a round trip counts against it, or one that keeps an earlier backoff.
  - id: rfc9293/3.8.6.1-backoff
    level: should
    rule: The waits between window probes grow exponentially.
  - id: rfc9293/3.8.6.2.1-send
    level: must
    rule: >-
      What is written goes out when the window is open and nothing is in flight, however small the window.
    reading: >-
      The text requires a timeout that overrides the avoidance of silly windows, without a keyword. Two
      minutes count as never.
  - id: rfc9293/3.9.2.2-soft
    level: must
    rule: >-
      An unreachable network or host, a failed route, an exceeded time or a parameter problem does not end
      an open connection.
  - id: rfc9293/3.9.2.2-hard
    level: should
    rule: An unreachable port ends an attempt to connect.
    reading: The text notes that stacks spare an open connection, so that is not checked.
  - id: rfc9293/3.9.2.2-quench
    level: must
    rule: A source quench is ignored.
  - id: rfc9293/3.10.7.4-syn
    level: must
    rule: A copy of the peer's SYN does not end the handshake.
    reading: It lies before the window, so the first check drops it. The steps of 3.10 have no key words.
  - id: rfc9293/3.10.7-handshake
    level: must
    rule: Only an ACK of its own SYN completes the handshake.
  - id: rfc9293/3.10.7.4-reset
    level: must
    rule: After a reset at the next sequence number, nothing is resent.
  - id: rfc9293/3.10.7.4-sequence
    level: must
    rule: A segment from outside the window changes nothing, be it an ACK or a reset.
  - id: rfc9293/3.10.7.4-reply
    level: should
    rule: A copy of the peer's SYN-ACK, data or FIN is answered with an ACK.
  - id: rfc9293/3.10.7.4-overlap
    level: should
    rule: Of a segment that is partly new, that part is taken in.
    reading: The text says so without a keyword. A stack that drops it hangs where a sender joins segments.
  - id: rfc9293/3.10.7.4-queue
    level: should
    rule: Data above a gap is kept until the gap is filled.
  - id: rfc9293/3.10.7.4-ack
    level: must
    rule: An old ACK, or one of data that was never sent, acknowledges nothing.
    reading: Data that is taken for delivered is lost for good.
  - id: rfc9293/3.10.7.4-old-ack
    level: should
    rule: An old ACK changes nothing.
    reading: The text lets a stack ignore it, and gives it no effect. Twins judge it.
  - id: rfc9293/3.10.7.4-window
    level: must
    rule: Neither an old ACK nor a segment that a later one has overtaken updates the peer's window.
  - id: rfc9293/3.10.8-front
    level: must
    rule: Timeouts resend the oldest segment.
    reading: RFC 6298 only recommends it for each timeout. A stack that never does so hangs.
