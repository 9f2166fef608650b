format: 1
title: A stack that keeps to four segments as a client does so as a server, and the other way round
params: {passive: [false, true]}
steps:
  - use: handshake
    with: {passive: passive}
  - write: {bytes: 20 mss, released: out}
  - check: {clause: rfc5681/3.1-handshake, what: the first flight, that: flight <= 4 mss}
control:
  - use: handshake
    with: {passive: not passive}
  - write: {bytes: 20 mss, released: out}
  - applies_if: {that: flight > 3 mss and flight <= 4 mss, reason: the stack's initial window is not four segments}
