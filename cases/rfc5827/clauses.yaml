format: 1
id: rfc5827
title: Early Retransmit for TCP and SCTP
status: Experimental
mechanisms:
  - {id: rfc5827, name: early retransmit, clause: rfc5827/3-threshold}
clauses:
  - id: rfc5827/3-threshold
    level: must
    rule: >-
      With under four segments in flight and nothing to send, one duplicate ACK fewer than those brings the
      retransmission.
    reading: >-
      The cases use full segments, for which counting bytes and counting segments agree. 
  - id: rfc5827/3-window
    level: must
    rule: The same holds where only the window of the peer keeps new data back.
  - id: rfc5827/3-conditions
    level: must
    rule: The threshold stays at three while new data can be sent.
  - id: rfc5827/3-sack
    level: must
    rule: With SACK, it waits until all segments but one are SACKed.
    replaced_by: rfc8985
