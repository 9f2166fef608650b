format: 1
title: An ACK that passes SACKed segments does not count them as delivered again
peer: {mss: 500, sack: true}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show what each ACK releases}
  - use: grow
    with: {segments: 40, rtt: 200ms, least: 36}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {last: before / mss}
  - inject: {sack: seg(2)..seg(7), at: original(seg(last)).time + rtt, released: first}
  - possible_if: {that: first.resent > 0, reason: one ACK brings no fast retransmit}
  - inject: {sack: [seg(last - 2)..seg(last), seg(2)..seg(7)], released: out}
  - let: {delivered: 10 mss}
  - inject: {ack: seg(7).end, sack: seg(last - 2)..seg(last), at: first.time + rtt, released: out}
  - check: {clause: rfc9937/6.2-delivered, what: sent on ten delivered segments, that: sent.len <= delivered + 3 mss}
