format: 1
title: A retransmission keeps to the MSS, also with SACK blocks or when small segments are joined
params: {small: [false, true]}
peer: {sack: true, timestamps: true}
socket: {nagle: off}
steps:
  - possible_if: {that: not offloaded, reason: a device's offloads may join segments}
  - use: handshake
  - use: send-and-drain
    with: {segments: 4, rtt: rtt}
  - mark
  - if: small
    then:
      - repeat: 4
        do: [write: 0.4 * mss]
    else:
      - write: {bytes: 2 mss, released: out}
      # The stack has a SACK of its own to send from here on.
      - inject: {flags: PA, seq: 101, len: 100}
  - expect: {retransmit: snd_una}
  - settle
  - check: {clause: rfc9293/3.7.1-mss, id: largest, what: the largest data and options, that: sent.data.size <= 1000 bytes}
