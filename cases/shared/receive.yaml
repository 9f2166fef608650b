format: 1
title: Opens the connection and sends bytes 1 to 100 in many pieces, after which a stack may delay its ACKs
takes: {passive: not can_connect}
gives: [syn]
steps:
  - use: handshake
    with: {passive: passive}
  - repeat: 20
    do:
      - inject: {flags: PA, len: 5 bytes, after: 2ms}
  - wait: {until: sent.last.ack == 101, within: 3s}
  - settle
  - mark
