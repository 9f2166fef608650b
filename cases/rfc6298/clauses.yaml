format: 1
id: rfc6298
title: Computing TCP's Retransmission Timer
status: Proposed Standard
clauses:
  - id: rfc6298/2.1
    level: should
    rule: Before any RTT sample, the RTO is 1 s or more.
  - id: rfc6298/2.2
    level: must
    rule: The first sample R gives an RTO of at least 3 R, from SRTT = R and RTTVAR = R/2.
    reading: >-
      A stack may be slower than any formula here, never faster. It need not time its handshake.
  - id: rfc6298/2.3
    level: must
    rule: Later samples are averaged into SRTT, and their distance from SRTT into RTTVAR.
    reading: >-
      The gains are only recommended, so this clause holds the RTO to what any gains would give.
  - id: rfc6298/2.3-gains
    level: should
    rule: The RTO is no less than gains of 1/8 for SRTT and 1/4 for RTTVAR make it.
    reading: >-
      Updating SRTT before RTTVAR is forbidden, but on the wire it looks like other gains, so it
      shows here. One tick is allowed for integer arithmetic.
  - id: rfc6298/2.4
    level: should
    rule: An RTO that comes out under 1 s is raised to 1 s.
  - id: rfc6298/2.5
    level: must
    rule: If the RTO has a cap, the cap is 60 s or more.
    reading: A must by section 1, as a lower cap is more aggressive than 2.5 permits.
  - id: rfc6298/2-proportion
    level: should
    rule: The RTO stays in proportion to the path, and a timeout no more than doubles it.
    reading: >-
      The formulas are musts, but section 1 lets a stack be slower. Several times their result is a bug all
      the same. A minimum or initial RTO of up to 8 s is accepted.
  - id: rfc6298/3
    level: must
    rule: Without timestamps, the ACK of a retransmitted segment gives no sample (Karn).
    reading: >-
      It shows in an RTO that late ACKs of retransmissions raise. A stack that keeps its backoff shows no
      sample, and passes.
  - id: rfc6298/3-per-rtt
    level: must
    rule: The stack takes a sample at least once in each round trip.
    reading: It shows in an RTO that stays ahead of a steadily rising RTT.
  - id: rfc6298/3-idle
    level: should
    rule: A sample is the time from a segment to its ACK, and includes no wait before that.
    reading: It follows from what a sample is. A longer one is only slower.
  - id: rfc6298/4
    level: must
    rule: When RTTVAR has died away, the RTO still exceeds SRTT by a clock tick.
    reading: It shows in no timeout on a path whose RTT is constant and above the minimum RTO.
  - id: rfc6298/5
    level: must
    rule: No segment times out sooner than one RTO after it was last sent.
    reading: >-
      Fast retransmits, tail loss probes and RACK (RFC 8985) are not timeouts, and need not restart
      the timer. With SACK, the first repeat of a lone segment is taken for a probe.
  - id: rfc6298/5-probe
    level: must
    rule: Without SACK, no tail loss probe resends data before the RTO.
    reading: >-
      A must by the opening of section 5. RFC 8985 makes an exception for its probes, but only on a
      connection with SACK.
  - id: rfc6298/5.1
    level: must
    rule: Sending data, a SYN or a FIN starts the timer, so that it is sent again if need be.
    reading: >-
      Steps 5.1 to 5.6 are one recommended way to run the timer. The must is that of section 1, which
      requires the timer, so only data that is never resent breaks it. Two minutes of silence count as
      never.
  - id: rfc6298/5.1-running
    level: should
    rule: A timer that is running is restarted only by an ACK of new data, or by a retransmission.
    reading: Sending, and packets that acknowledge nothing new, could otherwise put a timeout off for ever.
  - id: rfc6298/5.2
    level: should
    rule: The timer stops when nothing is outstanding.
  - id: rfc6298/5.3
    level: should
    rule: An ACK of new data restarts the timer with a whole RTO.
    reading: A stack that shows RTO restart (RFC 7765) is judged by that text instead.
  - id: rfc6298/5.4
    level: should
    rule: A timeout resends the oldest unacknowledged segment.
  - id: rfc6298/5.5
    level: must
    rule: Each timeout doubles the RTO.
    reading: >-
      This holds for a SYN too, as 2.1 points out. Timers fire late, so the question is whether one RTO,
      doubled each time, explains all the waits. A margin of up to 250 ms, added after the doubling,
      only makes a stack slower and is accepted.
  - id: rfc6298/5.6
    level: must
    rule: A timeout starts the timer again, so that a lost retransmission is repeated.
    reading: >-
      A must for the same reason as 5.1. When to give up is not this RFC's matter, so a stack may
      do so after three timeouts, or after two in the handshake.
  - id: rfc6298/5.7
    level: must
    rule: If a SYN timed out with an RTO under 3 s, data starts with an RTO of 3 s.
    reading: >-
      A SYN-ACK is a SYN segment, so a passive open is bound too. With timestamps, see A.
  - id: rfc6298/5-keep-backoff
    level: should
    rule: The backoff stays until a new sample is taken.
    reading: >-
      The recommended algorithm has no step that ends the backoff but a new sample. No keyword says so.
  - id: rfc6298/5-collapse
    level: should
    rule: A new sample after a backoff brings the RTO back to what the formula gives.
    reading: Staying backed off is only slower, which the RFC tolerates, so it is a warning at most.
  - id: rfc6298/5-clear
    level: may
    rule: After several timeouts, SRTT and RTTVAR may be cleared.
    untestable: It is only a permission, which the cases and monitors leave room for.
  - id: rfc6298/A
    level: must
    rule: With timestamps, data after a lost SYN waits 3 s or the RTO of the handshake's sample.
    reading: >-
      Rule 5.7 makes no exception, but appendix A counts on timestamps giving a sample from a repeated
      SYN. Either is accepted, and the wait is reported. The must is that of 5.7 and 2.2.
