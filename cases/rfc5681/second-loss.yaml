format: 1
title: A loss in the next window gets a fast retransmit too, and lowers the window again
steps:
  - use: full-window
    with: {segments: 28, least: 20, spare: 8}
  - use: fast-recovery
    with: {rtt: rtt}
  # A stack may leave the recovery with less, and go on in slow start.
  - if: not paces
    then:
      - use: slow-start-end
        with: {rtt: rtt}
  # The loss is in data that left after the first recovery.
  - use: acks
    with: {count: 2, rtt: rtt}
  - mark
  - let: {before: flight}
  - possible_if: {that: before >= 8 mss, reason: the flight after the first recovery is too small}
  - use: duplicates
    with: {count: 3, rtt: rtt}
  - check:
      clause: rfc5681/3.2-fast-retransmit
      what: resent on the third duplicate ACK of a second loss
      that: resent > 0
      fatal: true
  - inject: {ack: snd_max, after: rtt / 2, released: out}
  # A stack may leave the recovery with less, and go on in slow start.
  - if: not paces
    then:
      - use: slow-start-end
        with: {rtt: rtt}
  - check:
      clause: rfc5681/4.3-twice
      what: the flight after the second recovery
      that: flight <= 0.7 * (before + 2 mss) + 1 mss
control:
  - use: duplicates-count
