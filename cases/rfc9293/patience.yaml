format: 1
title: After 95 s without an answer, the connection is still there
slow: true
steps:
  - use: handshake
  - use: round-trip
  - use: lost-segment
  - inject: {ack: snd_max, at: data.time + 95s, released: out}
  - check: {clause: rfc9293/3.8.3-data, what: that no reset has come by then, that: not sent.rst, fatal: true}
  # A stack that has given up in silence answers this with a reset, or not at all.
  - inject: {flags: PA, len: 10}
  - expect: {ack: 11, within: 5s, clause: rfc9293/3.8.3-data}
