format: 1
id: rfc3168
title: The Addition of Explicit Congestion Notification (ECN) to IP, for TCP
status: Proposed Standard
mechanisms:
  - {id: rfc3168, name: ECN, clause: rfc3168/6.1.1-setup}
clauses:
  - id: rfc3168/6.1.1-setup
    level: must
    rule: A SYN-ACK that accepts ECN has ECN-Echo, and not CWR.
    reading: The cases open passively, as many stacks accept ECN and do not ask for it.
  - id: rfc3168/6.1.1-agreed
    level: must
    rule: ECN is neither accepted nor used unless the SYN asked for it with both flags.
  - id: rfc3168/6.1.2-capable
    level: may
    rule: New data is ECN-capable.
    reading: By 6.1.1, to agree to ECN is no promise to use it.
  - id: rfc3168/6.1.2-reduce
    level: must
    rule: ECN-Echo reduces the window as a loss would.
    replaced_by: rfc9293/other-control
    reading: A must by section 5. RFC 8511 lets a stack keep up to 0.85 of it, which is accepted.
  - id: rfc3168/6.1.2-once
    level: should
    rule: It does so once for a window of data, however many ACKs repeat it.
    replaced_by: rfc9293/other-control
  - id: rfc3168/6.1.2-again
    level: must
    rule: ECN-Echo for data that left after the reduction reduces the window again.
    replaced_by: rfc9293/other-control
    reading: A must by section 5.
  - id: rfc3168/6.1.2-cwr
    level: should
    rule: The first new data after any reduction has CWR.
    replaced_by: rfc9293/other-control
  - id: rfc3168/6.1.2-cwr-once
    level: should
    rule: >-
      No other segment has: no later one, and no retransmission.
    replaced_by: rfc9293/other-control
  - id: rfc3168/6.1.3-echo
    level: must
    rule: The ACK for a marked segment has ECN-Echo, also if that segment has CWR.
    reading: A must by 6.1.1, which binds whoever accepts ECN to answer marks.
  - id: rfc3168/6.1.3-until
    level: should
    rule: So have all later ACKs, until CWR comes.
    replaced_by: rfc9293/other-control
  - id: rfc3168/6.1.3-stop
    level: should
    rule: After CWR they have not, whether or not it came with data.
  - id: rfc3168/6.1.4
    level: must
    rule: A bare ACK is not ECN-capable.
    replaced_by: rfc9293/other-control
  - id: rfc3168/6.1.5-resent
    level: must
    rule: A retransmission is not ECN-capable.
  - id: rfc3168/6.1.5-window
    level: should
    rule: A mark on a segment outside the window is ignored.
  - id: rfc3168/6.1.6
    level: must
    rule: A window probe is not ECN-capable.
    replaced_by: rfc9293/other-control
