format: 1
title: When the stack's ACK is lost, the peer's copy of its SYN-ACK, data or FIN gets another
params:
  - {syn_ack: true, fin: false}
  - {syn_ack: false, fin: false}
  - {syn_ack: false, fin: true}
steps:
  - possible_if: {that: can_connect or not syn_ack, reason: the stack only listens}
  - use: handshake
  - if: syn_ack
    then: [inject: {flags: SA, ack: 1, after: 1s}]
    else:
      - repeat: 2
        do:
          - wait: 1s
          - if: fin
            then: [inject: {flags: FA, seq: 1}]
            else: [inject: {flags: PA, seq: 1, len: 10}]
  - expect: {where: not it.rst and it.ack == peer_nxt, within: 1s, clause: rfc9293/3.10.7.4-reply}
