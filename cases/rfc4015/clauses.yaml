format: 1
id: rfc4015
title: The Eifel Response Algorithm for TCP
status: Proposed Standard
mechanisms:
  - {id: rfc4015, name: Eifel response, clause: rfc4015/step.9-ssthresh}
clauses:
  - id: rfc4015/2
    level: must
    rule: The response goes with a detector from a standard or experimental RFC.
    untestable: The wire shows that something has detected, and the run lists the detectors that it knows.
  - id: rfc4015/3.1-timeouts-only
    level: must
    rule: Its steps are taken for a timeout, and not for a fast retransmit.
    untestable: Other responses may undo a fast retransmit in the same way.
  - id: rfc4015/step.0
    level: must
    rule: The state to restore is saved at the first timeout, and further timeouts do not replace it.
    reading: A must by the opening of 3.1, which binds whoever uses the algorithm to all its steps.
  - id: rfc4015/step.7
    level: must
    rule: The response runs only when a detector has found a timeout spurious.
  - id: rfc4015/step.7-late
    level: must
    rule: A timeout that is found spurious only after its recovery still has its state restored.
  - id: rfc4015/step.8
    level: must
    rule: After a spurious timeout the stack goes on with new data, and resends nothing.
  - id: rfc4015/step.9-ssthresh
    level: must
    rule: ssthresh returns to the larger of its old value and the old flight.
    reading: The response counts as present if the flight regains its size within a window of ACKs.
  - id: rfc4015/step.9-burst
    level: must
    rule: The deciding ACK releases no more than it acknowledged, and no more than the initial window.
  - id: rfc4015/step.9-ecn
    level: must
    rule: If the deciding ACK carries ECN-Echo, the congestion state is not restored.
  - id: rfc4015/step.10
    level: must
    rule: A stack with congestion window validation does not count the delay spike as idle time.
    reading: >-
      Read literally, the algorithm ends at step 9. Sections 3.5 and 3.6 show that steps 10 and 11
      are meant to run, and the suite takes it so.
  - id: rfc4015/step.11
    level: must
    rule: >-
      With the standard timer, the first sample R from new data lifts SRTT to at least R and RTTVAR to
      at least R/2.
    reading: It runs after step 9; see step 10.
  - id: rfc4015/4
    level: should
    rule: With NewReno, three duplicate ACKs after a spurious timeout start fast retransmit.
  - id: rfc4015/5
    level: should
    rule: Where forged ACKs are a concern, it goes only with a detector that is safe from them.
    untestable: The wire does not show the concern. rfc3522/safe.4 checks such a detector.
