format: 1
id: srd
title: Using the TCP Echo Option for Spurious Retransmission Detection (Zimmermann, Scheffenegger)
mechanisms:
  - {id: srd, name: detection by the Echo option, clause: srd/3.3-every-segment}
clauses:
  - id: srd/echo-negotiation
    level: must
    rule: Without an Echo Reply in the handshake, no later segment carries the option.
  - id: srd/3.3-every-segment
    level: must
    rule: Every segment carries the retransmission counter in an Echo option.
  - id: srd/3.3-counter
    level: must
    rule: The counter rises at a fast retransmit, at a timeout, and when a retransmission is resent.
    reading: Section 6 lets a stack disguise the counter, so only a change of the value is checked.
  - id: srd/3.3-spurious
    level: must
    rule: An older echo on the ACK of resent data shows that the retransmission was spurious.
    reading: The undo counts as seen if the flight regains its size within a window of ACKs.
  - id: srd/3.3-no-undo
    level: must
    rule: If any retransmission of a recovery was needed, the window stays reduced.
  - id: srd/4-duplication
    level: must
    rule: A segment that the network duplicated causes no retransmission.
