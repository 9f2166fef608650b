format: 1
title: The large window of an old ACK releases nothing
steps:
  - use: flight
    with: {segments: 4, least: 3}
  - inject: {ack: snd_max, win: 1 mss, after: rtt}
  - write: {bytes: 4 mss, after: reaction, released: out}
  - applies_if: {that: flight <= 1 mss, reason: the stack does not keep to a small window}
  - inject: {ack: snd_una - 1 mss, win: 60000 bytes, released: out}
  # A stack may act on the window only when it next sends.
  - write: {bytes: 1 mss, released: out}
  - check: {clause: rfc9293/3.10.7.4-window, id: flight, what: the flight, that: flight <= 1 mss}
