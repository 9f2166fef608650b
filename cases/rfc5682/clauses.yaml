format: 1
id: rfc5682
title: Forward RTO-Recovery (F-RTO)
status: Proposed Standard
mechanisms:
  - {id: rfc5682, name: F-RTO, clause: rfc5682/basic.2b, looks_like: frto-2002}
  - {id: rfc5682/sack, name: SACK-enhanced F-RTO, clause: rfc5682/sack.3b}
clauses:
  - id: rfc5682/basic.1
    level: must
    rule: A timeout resends the first segment only, and F-RTO stays out of an earlier timeout's recovery.
    reading: >-
      Further timeouts of the same segment do start F-RTO again, as section 2.2 explains. A must by the
      opening of 2.1, which binds whoever uses the algorithm to all its steps.
  - id: rfc5682/basic.2a
    level: must
    rule: A first ACK that is a duplicate, covers everything, or splits the resent segment ends F-RTO.
  - id: rfc5682/basic.2b
    level: must
    rule: Any other first ACK is answered with up to two new segments, not with retransmissions.
  - id: rfc5682/basic.2b-no-data
    level: should
    rule: With no new data to send, the stack goes on retransmitting in slow start.
    reading: Step 2b only recommends this, and appendix A has other ways.
  - id: rfc5682/basic.3a
    level: must
    rule: If the second ACK is a duplicate, the stack retransmits, from a window of at most 3 segments.
  - id: rfc5682/basic.3b
    level: must
    rule: If the second ACK advances, the timeout is declared spurious.
    reading: >-
      A must by the opening of 2.1. Only a response shows the decision, and section 4 advises, without a
      keyword, that it stop retransmitting.
  - id: rfc5682/basic.3b-recover
    level: must
    rule: After a spurious timeout, a loss in the same flight may get a fast retransmit again.
    reading: Step 3b sets `recover` back, which shows where NewReno would otherwise bar it.
  - id: rfc5682/basic.other
    level: should
    rule: A segment that is neither a duplicate nor an ACK of new data is passed over.
  - id: rfc5682/basic.in-recovery
    level: should
    rule: With another recovery than Reno or NewReno, F-RTO stays out of a timeout during it.
    untestable: The one such recovery that the suite knows is that of SACK, for which sack.1 says the same.
  - id: rfc5682/sack.1
    mechanism: rfc5682/sack
    level: should
    rule: F-RTO stays out of a timeout that comes during loss recovery.
    reading: >-
      Step 1 has it among the binding steps, but the opening of 3.1 makes this very rule a
      recommendation.
  - id: rfc5682/sack.2
    mechanism: rfc5682/sack
    level: must
    rule: Duplicate ACKs before the first cumulative ACK do not end F-RTO.
    reading: A must by the opening of 3.1, which binds whoever uses the algorithm to all its steps.
  - id: rfc5682/sack.2a
    mechanism: rfc5682/sack
    level: must
    rule: A first ACK that covers everything ends F-RTO, with a window of at most 2 segments.
  - id: rfc5682/sack.2b
    mechanism: rfc5682/sack
    level: must
    rule: Any other first cumulative ACK is answered with up to two new segments.
  - id: rfc5682/sack.3a
    mechanism: rfc5682/sack
    level: must
    rule: >-
      If the next ACK reports the new segments or nothing new, conventional recovery resumes from a
      window of at most 3 segments.
  - id: rfc5682/sack.3b
    mechanism: rfc5682/sack
    level: must
    rule: If the next ACK or its SACK newly covers data from before the timeout, that was spurious.
  - id: rfc5682/4
    level: should
    rule: Without a response of its own, a stack stays as cautious after a spurious timeout as RFC 5681 is.
    untestable: The wire does not show whether a stack has a response, and so may restore its window.
