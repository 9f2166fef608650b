format: 1
title: A partial ACK that shows a further loss earns no extra segment
peer: {mss: 500, sack: true}
steps:
  - use: grow
    with: {segments: 40, rtt: 200ms, least: 36}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {last: before / mss}
  - inject: {sack: seg(last - 7)..seg(last - 5), at: original(seg(last)).time + rtt, released: first}
  - possible_if: {that: first.resent >= 3 mss, reason: one ACK does not bring three retransmissions}
  - inject:
      ack: seg(1).end
      sack: [seg(last - 2)..seg(last), seg(last - 7)..seg(last - 5)]
      at: first.time + rtt
      released: out
  - check: {clause: rfc9937/6.2-conservative, what: sent on an ACK of four segments, that: out.len <= 4 mss}
