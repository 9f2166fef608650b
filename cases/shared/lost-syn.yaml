format: 1
title: Opens the connection on the stack's second SYN or SYN-ACK, which gives it no RTT sample
takes: {rtt: 100ms, passive: not can_connect}
gives: [syn, second_syn]
steps:
  - if: passive
    then:
      - listen
      - inject: {flags: S}
      - expect: {flags: SA, ack: 1, as: syn}
      - expect: {retransmit: syn, as: second_syn}
      - inject: {ack: 1, after: rtt, released: reply}
    else:
      - connect
      - expect: {flags: S, as: syn}
      - expect: {retransmit: syn, as: second_syn}
      - inject: {flags: SA, ack: 1, after: rtt, released: reply}
