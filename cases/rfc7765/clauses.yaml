format: 1
id: rfc7765
title: TCP and SCTP RTO Restart
status: Experimental
mechanisms:
  - {id: rfc7765, name: RTO restart, clause: rfc7765/4-restart, looks_like: eifel-timer}
clauses:
  - id: rfc7765/4-restart
    level: must
    rule: With few segments left, an ACK sets the timer to expire one RTO after the oldest of them was sent.
  - id: rfc7765/4-earliest
    level: must
    rule: It is the oldest segment that counts, and not the latest.
  - id: rfc7765/4-many
    level: must
    rule: With many segments left, the ACK restarts the timer with a whole RTO.
    reading: It is checked with nine, as the threshold is only recommended.
  - id: rfc7765/4-unsent
    level: must
    rule: Segments that wait to be sent count too.
  - id: rfc7765/4-rrthresh
    level: should
    rule: The threshold is four segments.
  - id: rfc7765/4-positive
    level: must
    rule: Where nothing of the RTO is left, the timer gets a whole one.
    untestable: That takes an earlier timeout, after which the ACK has the segment resent in any case.
