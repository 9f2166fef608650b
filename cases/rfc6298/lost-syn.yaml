format: 1
title: Data waits 3 s for its first retransmission after a lost SYN or SYN-ACK
params: {passive: [false, true]}
steps:
  - use: lost-syn
    with: {passive: passive}
  - applies_if:
      that: second_syn.time - syn.time < earliest(3s)
      reason: the initial RTO is not under 3 s
  - use: lost-segment
  - check:
      clause: rfc6298/5.7
      id: wait
      what: the data's wait for its timeout
      that: waited >= earliest(3s)
