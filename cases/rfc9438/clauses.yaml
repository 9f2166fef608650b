format: 1
id: rfc9438
title: CUBIC for Fast and Long-Distance Networks, as far as loss goes
status: Proposed Standard
mechanisms:
  - {id: rfc9438, name: CUBIC, clause: rfc9438/4.4}
clauses:
  - id: rfc9438/4.2-idle
    level: must
    rule: Time in which the window is not used does not move the cubic function on.
  - id: rfc9438/4.4
    level: must
    rule: After a loss, the window grows fast toward its old size, and levels off there.
    reading: That shape is what shows CUBIC. A mild decrease alone does not.
  - id: rfc9438/4.6-beta
    level: should
    rule: A loss leaves 0.7 of the flight.
    reading: That the window falls at all, and to no more than this, is a must under RFC 5681.
  - id: rfc9438/4.6-unused
    level: must
    rule: A stack that reduces cwnd and not the flight keeps cwnd from growing while it is not used.
    reading: Slow start may leave it at twice the largest flight, or twice the initial window.
  - id: rfc9438/4.7
    level: should
    rule: A loss below the last peak lowers the next plateau further.
    untestable: The text recommends it among other flows, and recommends against it for a single one.
  - id: rfc9438/4.8-ssthresh
    level: should
    rule: A timeout leaves ssthresh at 0.7 of the flight.
  - id: rfc9438/4.8-flat
    level: should
    rule: After a timeout, congestion avoidance starts on the flat part of the function.
  - id: rfc9438/4.9.2-restore
    level: may
    rule: A fast retransmit that proves needless may be taken back.
  - id: rfc9438/4.9.2-no-more
    level: must
    rule: That gives back no more than the old window and ssthresh.
    reading: A must by section 3 of RFC 5681.
  - id: rfc9438/4.9.2-late
    level: should
    rule: A window that has passed its old size by then stays as it is.
