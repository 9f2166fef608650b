format: 1
title: After one lost SYN the first flight is still more than one segment
params: {passive: [false, true]}
peer: {mss: 1460}
steps:
  - possible_if: {that: passive or can_connect, reason: the stack only listens}
  - use: lost-syn
    with: {passive: passive}
  - write: {bytes: 30 mss, released: out}
  - check: {clause: rfc6928/2-lost-syn, what: the first flight, that: flight > 1 mss}
