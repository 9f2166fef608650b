format: 1
title: A recovery with two holes and a partial ACK lowers the window once
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 20, least: 16, spare: 14}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight, last: flight / mss}
  - inject: {sack: seg(2), after: rtt}
  - for: n
    from: 4
    to: last - 1
    do:
      - inject: {sack: [seg(4)..seg(n), seg(2)]}
      - use: pause
  - settle
  - let: {copies: "carrying(sent.retransmissions, seg(3)).count"}
  - possible_if: {that: copies > 0, reason: the second hole is not resent}
  # Nothing that left after the second retransmission has arrived.
  - inject: {ack: seg(2).end, sack: seg(4)..seg(last), after: rtt / 2, released: out}
  - check:
      clause: rfc6675/5-stay
      what: further copies of the second hole
      that: carrying(sent.retransmissions, seg(3)).count - copies == 0
      fatal: true
  - inject: {ack: snd_max, after: rtt / 4, released: out}
  # A stack may leave the recovery with less, and go on in slow start.
  - if: not paces
    then:
      - use: slow-start-end
        with: {rtt: rtt}
  - check: {clause: rfc6675/5-reduce, what: the flight after the recovery, that: flight <= 0.7 * (before + 2 mss) + 1 mss}
  - check:
      clause: rfc6675/5-reduce
      what: the flight after the recovery, without CUBIC
      that: flight <= (before + 2 mss) / 2 + 2 mss
      unless: rfc9438
