format: 1
title: One spurious and one needed retransmission undo nothing (example 9)
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - use: sacks
    with: {first: 3, last: before / mss, rtt: rtt}
  - applies_if:
      that: resent > 1 mss and resent <= 2 mss
      reason: the stack waits for more SACKs than the example has
  - inject: {ack: seg(1).end, sack: seg(3)..seg(before / mss), answers: original(seg(1)), released: out}
  - inject: {ack: snd_max, answers: last_copy(seg(2)), after: rtt, released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: srd/3.3-no-undo, id: regained, what: the flight regained, that: flight < before}
