format: 1
title: Duplicate ACKs do not stop the timer of a lone FIN
steps:
  - use: handshake
  - close
  - expect: {flags: FA, as: fin}
  - wait: rtt
  - repeat: 3
    do: [inject: {ack: 1}]
  - expect: {retransmit: fin, cause: timeout, clause: rfc6298/5.1, id: never-resent}
