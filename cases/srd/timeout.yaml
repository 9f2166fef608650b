format: 1
title: A timeout for a lost window raises the counter and is not undone (example 3)
peer: {sack: true, echo: true}
link: {delay: 100ms}
steps:
  - use: echo-window
  - receiver: on
  - expect: {cause: timeout, as: timeout}
  - check:
      clause: srd/3.3-counter
      what: the retransmission's counter
      that: option(timeout, 254, 0xEC01) != option(original(seg(1)), 254, 0xEC01)
      fatal: true
  - wait:
      until: snd_una >= seg(2 * before / mss).end
  - check: {clause: srd/3.3-no-undo, what: the flight regained, that: flight < before}
