format: 1
title: Data goes out through a window that is smaller than a segment, or that has reopened
params: {closed: [false, true]}
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 bytes}
  - inject: {ack: snd_max, win: "if(closed, 0 bytes, 100 bytes)", after: rtt}
  - mark
  - write: {bytes: 2 mss, after: reaction, released: out}
  - if: closed
    then:
      - wait: rtt / 2
      - check:
          clause: rfc9293/3.8.6.1-first
          what: data sent within half a round trip
          that: sent.len == 0
      - inject: {win: 60000 bytes, after: 2s}
  - wait: {until: sent.len > 0, within: 3min, clause: rfc9293/3.8.6.2.1-send}
