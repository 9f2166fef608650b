format: 1
id: rfc6928
title: Increasing TCP's Initial Window
status: Experimental
mechanisms:
  - {id: rfc6928, name: a larger initial window, clause: rfc6928/2-larger}
clauses:
  - id: rfc6928/2-larger
    level: may
    rule: The first flight may be larger than RFC 5681 allows.
    reading: It is looked for at the MSS of Ethernet, where that allows three segments.
  - id: rfc6928/2-bound
    level: must
    rule: It is ten segments at most.
    reading: A must by section 3 of RFC 5681. The bound in bytes is rfc5681/3.1-initial-size.
  - id: rfc6928/2-lost-syn
    level: should
    rule: One lost SYN or SYN-ACK does not bring it down to one segment.
  - id: rfc6928/2-restart
    level: should
    rule: After a loss in the initial window, the window after an idle time is that of RFC 5681.
    replaced_by: rfc9293/other-control
  - id: rfc6928/9
    level: must
    rule: Each ACK of new data restarts the timer.
    untestable: It is rfc6298/5.3, and judged there.
