format: 1
title: Two real losses in one window are not undone (example 2)
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - let: {last: before / mss}
  - use: sacks
    with: {last: last - 1, rtt: rtt}
  - applies_if:
      that: resent > 0 and snd_max > seg(last).end
      reason: the stack waits for more SACKs than the example has
  - inject: {ack: seg(last - 1).end, sack: seg(last).end..snd_max, after: rtt, released: out}
  - while: carrying(sent.retransmissions, seg(last)).count == 0 and unsent > 0
    do:
      - inject: {sack: seg(last).end..snd_max, after: rtt, released: out}
      - assume: out.len > 0
  - inject: {ack: snd_max, after: rtt, released: out}
  - use: acks
    with: {count: last, rtt: rtt}
  - check: {clause: srd/3.3-no-undo, id: regained, what: the flight regained, that: flight < before}
