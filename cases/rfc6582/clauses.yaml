format: 1
id: rfc6582
title: The NewReno Modification to TCP's Fast Recovery Algorithm
status: Proposed Standard
mechanisms:
  - {id: rfc6582, name: NewReno, clause: rfc6582/3.2-partial}
clauses:
  - id: rfc6582/3.2-recover
    level: should
    rule: Duplicate ACKs for data from before the last timeout start no fast retransmit.
    reading: >-
      The case stays outside the two heuristics of section 4, which allow one. Section 3.2 uses no
      keywords on purpose, so none of its steps is a must.
  - id: rfc6582/3.2-full
    level: should
    replaced_by: rfc9293/other-control
    rule: An ACK of just what was outstanding at its start ends fast recovery, and resends nothing.
  - id: rfc6582/3.2-partial
    level: should
    rule: A partial ACK makes the stack resend the first unacknowledged segment.
  - id: rfc6582/3.2-deflate
    level: should
    replaced_by: [rfc9293/other-control, rfc9937]
    rule: A partial ACK shrinks the window by what it covers, less one segment.
  - id: rfc6582/3.2-add-back
    level: should
    replaced_by: [rfc9293/other-control, rfc9937]
    rule: For the segment that is added back, a partial ACK releases a new one.
  - id: rfc6582/3.2-stay
    level: should
    rule: Fast recovery goes on until all that was outstanding at its start is acknowledged.
  - id: rfc6582/3.2-timer
    level: should
    rule: The first partial ACK restarts the retransmission timer.
  - id: rfc6582/3.2-timeout
    level: should
    rule: A timeout ends fast recovery, and moves `recover` to the end of the flight.
  - id: rfc6582/4
    level: may
    rule: A heuristic may allow a fast retransmit below `recover`.
    untestable: It is only a permission, which the case for step 2 leaves room for.
  - id: rfc6582/6-burst
    level: may
    rule: The end of fast recovery may be kept from releasing a burst.
    untestable: The text encourages it and sets no bound. RFC 5681 bounds the window.
