format: 1
title: A timeout for a lost window raises the counter and is not undone (example 3)
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - expect: {cause: timeout, as: timeout}
  - check:
      clause: srd/3.3-counter
      what: the retransmission's counter
      that: option(timeout, 254, 0xEC01) != option(original(seg(1)), 254, 0xEC01)
      fatal: true
  - use: acks
    with: {count: 2 * before / mss, rtt: rtt}
  - check: {clause: srd/3.3-no-undo, what: the flight regained, that: flight < before}
