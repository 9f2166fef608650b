format: 1
title: Holes are resent from the lowest up, once each, and before new data
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 20, least: 14, spare: 8}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {last: flight / mss}
  # Segments 1, 3 and 5 are lost, and so are the first ACKs.
  - inject: {sack: [seg(6)..seg(last - 3), seg(4), seg(2)], at: original(seg(last)).time + rtt, released: first}
  - for: n
    from: last - 2
    to: last
    do:
      - inject: {sack: [seg(6)..seg(n), seg(4), seg(2)]}
      - use: pause
  - settle
  - let: {resent: sent.released.retransmissions}
  - possible_if: {that: resent.count >= 3, reason: the three holes are not resent}
  - check:
      clause: rfc6675/4-once
      what: resent for three holes
      that: resent.len <= 3 mss
      fatal: true
  - check:
      clause: rfc6675/4-order
      what: where the second retransmission starts
      that: nth(resent, 2).start < seg(5).start
  # With a raised DupThresh, the last hole does not count as lost at once.
  - if: carrying(first.retransmissions, seg(5)).count > 0
    then:
      - check:
          clause: rfc6675/4-order
          what: where the third data segment ends
          that: nth(first.data, 3).end <= seg(5).end
