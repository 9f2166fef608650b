format: 1
title: A segment that arrives five places late is not resent, and its ACK releases no burst
needs: rfc4653
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - for: n
    from: 2
    to: 6
    do:
      - inject: {sack: seg(2)..seg(n), at: original(seg(n)).time + rtt, released: out}
  - inject: {ack: seg(6).end, released: out}
  - check: {clause: rfc4653/T.1, what: resent in all, that: sent.resent == 0}
  - check: {clause: rfc4653/T.1, what: sent on the ACK that ends the wait, that: out.len <= 1 mss}
