format: 1
title: A SYN-ACK or an ACK with a wrong number does not open the connection
params: {passive: [false, true]}
steps:
  - if: passive or not can_connect
    then:
      - listen
      - inject: {flags: S}
      - expect: {flags: SA}
      - inject: {ack: 1001, after: 100ms, released: out}
    else:
      - connect
      - expect: {flags: S}
      - inject: {flags: SA, ack: 1001, after: 100ms, released: out}
      # A stack that is open answers with an ACK, and one that is not with a reset or not at all.
      - check: {clause: rfc9293/3.10.7-handshake, what: plain ACKs in reply, that: out.count == 0 or out.rst or out.syn}
  # A stack that takes the connection for open stops repeating its SYN.
  - if: not sent.rst or sent.last.syn
    then:
      - expect: {where: it.syn or it.rst, within: 2min, clause: rfc9293/3.10.7-handshake}
    else:
      - check: {clause: rfc9293/3.10.7-handshake, what: a reset in reply, that: out.rst}
control:
  - use: lost-syn
    with: {passive: passive or not can_connect}
