format: 1
id: dclor
title: DCLOR, De-correlated Loss Recovery using SACK option for spurious timeouts (Swami, Le)
mechanisms:
  - {id: dclor, name: DCLOR, clause: dclor/step.1}
clauses:
  - id: dclor/step.1
    level: must
    rule: The stall is measured in RTOs without backoff.
  - id: dclor/step.2
    level: must
    rule: The window is the pipe halved once for each of them, and two segments at least.
  - id: dclor/step.3
    level: must
    rule: ACKs and SACKs of the stalled flight release that much new data, and no retransmission.
    reading: The draft's window comparison is inverted. New data goes out if the peer's window has room.
  - id: dclor/step.3-tail
    level: must
    rule: Without new data, the last segment is resent once instead.
  - id: dclor/step.4
    level: must
    rule: An ACK of the new data resumes slow start toward the old ssthresh.
  - id: dclor/step.5
    level: must
    rule: A SACK of the new data marks the holes below it lost, and they are resent.
  - id: dclor/6-first-sack
    level: must
    rule: DCLOR is not used until the peer has sent a SACK block.
  - id: dclor/6-reneging
    level: must
    rule: A timeout discards what earlier SACKs said.
