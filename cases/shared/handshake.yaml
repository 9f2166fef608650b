format: 1
title: Opens the connection, with the stack as client or, if passive, as server
takes: {rtt: 100ms, passive: not can_connect}
gives: [syn, rtt]
steps:
  - if: passive
    then:
      - listen
      - inject: {flags: S}
      - expect: {flags: SA, ack: 1, as: syn}
      - inject: {ack: 1, after: rtt, released: reply}
    else:
      - connect
      - expect: {flags: S, as: syn}
      - inject: {flags: SA, ack: 1, after: rtt, released: reply}
