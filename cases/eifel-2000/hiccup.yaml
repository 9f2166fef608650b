format: 1
title: A link that stalls for 13 s causes timeouts, but no go-back-N
peer: {timestamps: true, mss: 472, window: 8500}
link: {delay: 50ms, data: {rate: 1 Mbit/s}}
steps:
  - use: transfer
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - hiccup: 13s
  - write: 30 mss
  - expect: {cause: timeout}
  - let: {stalled: snd_max}
  # The duplicates of the first segment may later bring a fast retransmit, which is another matter.
  - wait: {until: snd_una >= stalled}
  - check:
      clause: eifel-2000/4.2-resume
      what: other retransmissions of the stalled flight
      that: carrying(sent.retransmissions, seg(2).start..stalled).count == 0
