format: 1
id: rfc6582
title: The NewReno Modification to TCP's Fast Recovery Algorithm
mechanisms:
  - {id: rfc6582, name: NewReno, clause: rfc6582/3.2-partial}
clauses:
  - id: rfc6582/3.2-recover
    level: must
    rule: Duplicate ACKs for data from before the last timeout start no fast retransmit.
    reading: The case stays outside the two heuristics of section 4, which allow one.
  - id: rfc6582/3.2-partial
    level: must
    rule: A partial ACK makes the stack resend the first unacknowledged segment.
  - id: rfc6582/3.2-deflate
    level: must
    rule: A partial ACK shrinks the window by what it covers, so it releases no burst.
  - id: rfc6582/3.2-stay
    level: must
    rule: Fast recovery goes on until all that was outstanding at its start is acknowledged.
  - id: rfc6582/3.2-timer
    level: must
    rule: The first partial ACK restarts the retransmission timer.
