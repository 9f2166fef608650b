format: 1
title: In a recovery, one SACK above a new hole has it resent at once
peer: {sack: true}
steps:
  - use: prompt
  - use: grow
    with: {segments: 16, rtt: 400ms, spare: 14}
  - use: round
    with: {rtt: rtt}
  - use: room
    with: {segments: 1.8 * flight / mss}
  - mark
  - let: {last: flight / mss}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: last - 3}
  # A stack that sends only on every second SACK gets two.
  - let: {hole: seg(last - 2)}
  - inject: {sack: [seg(last - 1), seg(2)..seg(last - 3)]}
  - inject: {sack: [seg(last - 1)..seg(last), seg(2)..seg(last - 3)], released: out}
  - possible_if: {that: sent.last.time > arrived.last.time - reaction - 1ms, reason: the window has no room}
  - check:
      clause: rfc8985/6.2-recovery
      what: retransmissions of the new hole
      that: carrying(sent.retransmissions, hole).count >= 1
