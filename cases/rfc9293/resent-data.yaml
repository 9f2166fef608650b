format: 1
title: A retransmission has the original's bytes, a correct checksum and a current ACK
params: {timestamps: [false, true]}
peer: {timestamps: timestamps}
steps:
  - use: flight
    with: {segments: 3, least: 1}
  - inject: {len: 100, after: rtt / 4}
  - expect: {ack: 101}
  - expect: {retransmit: snd_una, as: again}
  - check: {clause: rfc9293/3.4-bytes, id: misplaced, what: bytes out of place, that: sent.altered == 0}
  - check: {clause: rfc9293/3.8-ack, what: the retransmission's ACK, that: again.ack == 101}
  - possible_if: {that: not offloaded, reason: a device's offloads may leave the checksum unfinished}
  - check: {clause: rfc9293/3.1-checksum, what: segments with a wrong checksum, that: sent.corrupt.count == 0}
