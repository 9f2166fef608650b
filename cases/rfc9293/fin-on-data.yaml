format: 1
title: A FIN that left with data is resent when only the data is acknowledged, and never with less than all of it
params: {shrinks: [false, true]}
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 bytes}
  # The closed window holds the data back until the close has caught up with it.
  - inject: {ack: snd_max, win: 0, after: rtt, released: out}
  - mark
  - write: 2 mss
  - close
  - inject: {win: 60000 bytes, after: rtt / 2, released: out}
  - possible_if: {that: sent.fin, reason: the FIN does not follow the data at once}
  - let: {fin: snd_max - 1 bytes}
  - if: shrinks
    then:
      - inject: {ack: seg(1).end, win: mss / 2, after: rtt}
      - wait: 4s
      - inject: {win: 60000 bytes, released: out}
  - inject: {ack: fin, after: rtt}
  - expect: {retransmit: fin, clause: rfc9293/3.6-fin, id: no-fin}
control:
  - use: times-out
