format: 1
id: rfc3042
title: Enhancing TCP's Loss Recovery Using Limited Transmit
status: Proposed Standard
mechanisms:
  - {id: rfc3042, name: limited transmit, clause: rfc3042/2-send}
clauses:
  - id: rfc3042/2-send
    level: should
    rule: Each of the first two duplicate ACKs releases a new segment.
  - id: rfc3042/2-limit
    level: should
    replaced_by: rfc9293/other-control
    rule: The flight exceeds the congestion window by two segments at most.
    reading: Section 2 gives this as a condition of its recommendation, with no keyword of its own.
  - id: rfc3042/2-window
    level: must
    rule: They stay within the peer's window.
    reading: A must by section 2 of RFC 5681.
  - id: rfc3042/2-new-data
    level: should
    rule: They are data that was not sent before, so that without any, nothing leaves.
  - id: rfc3042/2-cwnd
    level: must
    replaced_by: rfc9293/other-control
    rule: Those segments leave the congestion window as it was.
  - id: rfc3042/2-sack
    level: must
    rule: With SACK, a duplicate ACK that reports nothing new releases nothing.
