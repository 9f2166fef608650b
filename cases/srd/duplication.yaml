format: 1
title: DSACKs of duplicated segments cause no retransmission (example 8)
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - use: acks
    with: {count: 3, rtt: rtt}
  - for: n
    to: 3
    do:
      - inject: {dsack: seg(n), released: out}
  - check: {clause: srd/4-duplication, what: resent, that: sent.resent == 0}
