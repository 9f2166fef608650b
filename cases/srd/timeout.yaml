format: 1
title: A timeout for a lost window raises the counter and is not undone (example 3)
peer: {sack: true, echo: true}
link: {delay: 100ms}
steps:
  - use: echo-window
  - expect: {cause: timeout, as: timeout}
  - check:
      clause: srd/3.3-counter
      id: counter
      what: the retransmission's counter
      that: option(timeout, 254, 0xEC01) != option(original(seg(1)), 254, 0xEC01)
      fatal: true
  # Any sooner, the receiver would answer a tail loss probe and so prevent the timeout.
  - receiver: on
  - inject: {ack: seg(1).end, after: rtt}
  - wait:
      until: snd_una >= seg(2 * before / mss).end
  - check: {clause: srd/3.3-no-undo, id: regained, what: the flight regained, that: flight < before}
