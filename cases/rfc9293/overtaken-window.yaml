format: 1
title: The large window of a segment that was overtaken releases nothing
steps:
  - use: flight
    with: {segments: 4, least: 3}
  - inject: {ack: snd_max, after: rtt, released: out}
  - mark
  - inject: {flags: PA, seq: 101, len: 100, win: 1 mss}
  - write: {bytes: 3 mss, after: reaction, released: out}
  - applies_if: {that: flight <= 1 mss, reason: the stack takes no window from a segment that is out of order}
  - inject: {flags: PA, seq: 1, len: 100, win: 60000 bytes, released: out}
  - check: {clause: rfc9293/3.10.7.4-window, id: flight, what: the flight, that: flight <= 1 mss}
