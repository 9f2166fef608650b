format: 1
title: An unanswered SYN or SYN-ACK is not repeated within 1 s
params: {passive: [false, true]}
steps:
  - use: lost-syn
    with: {passive: passive}
  - measure: {initial RTO: second_syn.time - syn.time}
  - check:
      clause: rfc6298/2.1
      what: the wait for the first timeout
      that: second_syn.time - syn.time >= earliest(1s)
