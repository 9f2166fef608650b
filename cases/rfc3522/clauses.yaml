format: 1
id: rfc3522
title: The Eifel Detection Algorithm for TCP
status: Experimental
mechanisms:
  - {id: rfc3522, name: Eifel detection, clause: rfc3522/step.6}
  - {id: rfc3522/safe, name: safe Eifel detection, clause: rfc3522/safe.4}
clauses:
  - id: rfc3522/step.1
    level: must
    rule: Each loss recovery starts out as not spurious, whatever the last one was.
    reading: A must by the opening of 3.2, which binds whoever uses the algorithm to all its steps.
  - id: rfc3522/step.2
    level: must
    rule: The stack keeps the timestamp of the first retransmission, and later ones do not replace it.
  - id: rfc3522/3.2-once
    level: must
    rule: >-
      Detection does not start again within a recovery, not even when a timeout follows a fast retransmit.
  - id: rfc3522/step.3
    level: must
    rule: The first ACK of new data decides. Duplicate ACKs before it, and ACKs after it, do not.
  - id: rfc3522/step.4
    level: must
    rule: The recovery is spurious only if that ACK echoes a timestamp older than the retransmission's.
  - id: rfc3522/step.5-dsack
    level: must
    rule: If that ACK carries a DSACK, the recovery is not spurious.
  - id: rfc3522/step.5-all-acked
    level: must
    rule: If it covers everything, and the peer never sent a DSACK, the recovery is not spurious.
    reading: >-
      With nothing left to resend, only the congestion window shows the decision, so the case needs
      a response that restores it.
  - id: rfc3522/step.5-seen-dsack
    level: must
    rule: If it covers everything, and the peer has sent a DSACK before, the recovery is spurious.
  - id: rfc3522/step.6
    level: must
    rule: Otherwise the recovery is spurious.
    reading: >-
      Detection alone changes nothing on the wire. It counts as present if some response then keeps
      the stack from resending the rest of the flight.
  - id: rfc3522/safe.4
    mechanism: rfc3522/safe
    level: must
    rule: In the safe variant, only an echo of the original's own timestamp makes a recovery spurious.
    reading: The variant is optional. Its steps replace 2 and 4, and so fall under the must of 3.2.
