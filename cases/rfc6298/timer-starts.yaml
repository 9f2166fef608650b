format: 1
title: Lost data and a lost FIN are sent again
params: {passive: [false, true], fin: [false, true]}
steps:
  - use: handshake
    with: {passive: passive}
  - if: fin
    then:
      - close
      - expect: {flags: F, as: lost}
    else:
      - write: 1 mss
      - expect: {new: 1 mss, as: lost}
  - expect: {retransmit: lost, clause: rfc6298/5.1, id: never-resent}
