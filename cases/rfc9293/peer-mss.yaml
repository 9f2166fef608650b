format: 1
title: Segments keep to the peer's MSS, options included
params: {passive: [false, true], timestamps: [false, true]}
peer: {mss: 600, timestamps: timestamps}
steps:
  - possible_if: {that: not offloaded, reason: a device's offloads may join segments}
  - use: handshake
    with: {passive: passive}
  - write: {bytes: 3000 bytes, released: out}
  - assume: out.len > 0
  - check: {clause: rfc9293/3.7.1-mss, id: largest, what: the largest data and options, that: out.data.size <= 600 bytes}
