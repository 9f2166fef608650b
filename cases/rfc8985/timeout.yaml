format: 1
title: A timeout gives up the old segments, and not those that have only just left
params: {young: [true, false]}
peer: {sack: true}
steps:
  - use: prompt
  # In a recovery there is no probe, and new data does not put the timer off.
  - use: steady-sack
    with: {segments: 24, rtt: 300ms}
  - use: send
    with: {segments: 24}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: 24}
  # What a timeout spares still fills the window, so only the young variant goes on writing.
  - write: {bytes: 1 mss, after: reaction, released: out}
  - while: sent.resent <= 1 mss
    do:
      - possible_if: {that: unsent == 0, reason: the RTO outlasts the window}
      - assume: {that: now < 2min, reason: the stack does not time out}
      - if: young
        then: [write: 1 mss]
      - wait: {until: sent.resent > 1 mss, within: 0.6 * rtt, otherwise: continue}
  - possible_if: {that: sent.retransmissions.last.start == snd_una, reason: the stack resends a later segment first}
  # Just after a write, the timeout has that for its cause.
  - let:
      timeout: sent.retransmissions.last
      next: if(young, snd_max - 1 mss, seg(25).start)
      age: timeout.time - original(next).time
  - possible_if: {that: "if(young, age < 0.75 * rtt, age > 1.3 * slowest)", reason: no segment is of the right age}
  # So soon, the ACK can only be for the first retransmission.
  - inject: {ack: next, after: rtt / 16, released: out}
  - if: young
    then:
      - check: {clause: rfc8985/6.3-young, what: resent on the ACK, that: out.resent == 0}
    else:
      - possible_if: {that: out.new == 0, reason: the stack tries new data first}
      - check: {clause: rfc8985/6.3-old, what: resent on the ACK, that: out.resent > 0}
