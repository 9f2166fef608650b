format: 1
id: rfc4653
title: Improving the Robustness of TCP to Non-Congestion Events (NCR)
status: Experimental
mechanisms:
  - {id: rfc4653, name: NCR, clause: rfc4653/I.3}
  - {id: rfc4653/careful, name: Careful NCR, clause: rfc4653/E.4}
  - {id: rfc4653/aggressive, name: Aggressive NCR, clause: rfc4653/E.2}
clauses:
  - id: rfc4653/3-variant
    level: must
    rule: NCR is either Careful or Aggressive.
    untestable: It has no trace of its own. The cases of each variant say whether the stack is that one.
  - id: rfc4653/3-nagle
    level: should
    rule: A connection with Nagle's algorithm off does not use NCR.
  - id: rfc4653/3.1-again
    level: must
    rule: After an ACK of new data without a SACK, the next SACK starts the wait anew.
  - id: rfc4653/I.1
    level: must
    rule: The first SACK saves the size of the flight, which later steps fall back on.
    reading: Section 3 makes NCR optional, and binds whoever has it to 3.1 through 3.4.
  - id: rfc4653/I.2
    level: must
    rule: Each round of Extended Limited Transmit starts with no segments skipped.
  - id: rfc4653/I.3
    level: must
    rule: DupThresh is 2/3 (Careful) or 1/2 (Aggressive) of the segments in flight, and at least 3.
    reading: The RFC does not say how to round, so either way is accepted.
  - id: rfc4653/E.1
    level: must
    rule: The pipe is estimated with the current DupThresh, so a missing segment is not yet lost.
  - id: rfc4653/E.2
    level: must
    rule: A new segment goes out when pipe and skipped segments leave room for it in the saved flight.
  - id: rfc4653/E.3
    level: must
    rule: Each new segment counts toward the pipe, so one SACKed segment releases at most one.
  - id: rfc4653/E.4
    level: must
    rule: Careful skips a segment for each that it sends, and so sends one for every two SACKed.
  - id: rfc4653/E.5
    level: must
    rule: An ACK that SACKs several segments releases all that separate ACKs would have.
  - id: rfc4653/E.6
    level: must
    rule: DupThresh follows the flight as new segments are sent.
    reading: >-
      The RFC leaves open whether an ACK is held against the threshold before or after its own E
      steps, so either is accepted.
  - id: rfc4653/T.1
    level: must
    rule: An ACK of new data ends the wait with no retransmission, and releases at most one segment.
  - id: rfc4653/T.2
    level: must
    rule: ssthresh then becomes the saved flight, so slow start regains it.
  - id: rfc4653/T.3
    level: may
    rule: New data then flows as the window allows.
    untestable: It only permits sending, and T.1 bounds how much.
  - id: rfc4653/T.4
    level: must
    rule: If that ACK also carries a SACK, the wait starts again, with the saved flight unchanged.
  - id: rfc4653/3.4
    level: must
    rule: On a real loss, the window becomes half the saved flight, not half the present one.
  - id: rfc4653/3.4-constant
    level: must
    rule: DupThresh stays as it is until the recovery ends.
