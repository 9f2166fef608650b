format: 1
title: A peer that names no MSS gets segments of the default size
params: {passive: [false, true]}
peer: {mss: none}
ip_version: 4
steps:
  - possible_if: {that: not offloaded, reason: a device's offloads may join segments}
  - use: handshake
    with: {passive: passive}
  - write: {bytes: 30000 bytes, released: out}
  - assume: out.len > 0
  - check: {clause: rfc9293/3.7.1-default, what: the largest data and options, that: out.data.size <= 536 bytes}
