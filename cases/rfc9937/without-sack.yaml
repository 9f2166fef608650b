format: 1
title: Without SACK, duplicate ACKs release their share from the start, and too many release no more
peer: {mss: 500}
steps:
  - use: grow
    with: {rtt: 200ms, least: 28, spare: 36}
  - use: duplicates
    with: {count: 3, rtt: rtt}
  - possible_if: {that: resent > 0, reason: the stack makes no fast retransmit}
  - let: {earlier: sent.new}
  - repeat: 5
    do: [inject: {ack: snd_una}]
  - settle
  - check:
      clause: rfc9937/6.2-without-sack
      what: sent on five duplicate ACKs
      that: sent.new - earlier >= 1 mss and sent.new - earlier <= 4 mss
      fatal: true
  # Apart, as a stack that gets to answer them only all at once sends less.
  - repeat: 1.5 * before / mss
    do: [inject: {ack: snd_una, after: 1ms}]
  - settle
  - check:
      clause: rfc9937/6.2-extra-acks
      what: new data on more duplicate ACKs than there were segments
      that: sent.new - earlier <= 0.7 * (before + 2 mss) + 2 mss
