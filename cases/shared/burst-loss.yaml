format: 1
title: Loses all of a window but its last seven segments, and then acknowledges three retransmissions
# What was released by one SACK of three segments, by four single ones, and by the three ACKs.
gives: [rtt, before, first, by_sacks, by_acks]
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show what each ACK releases}
  - use: grow
    with: {segments: 40, rtt: 200ms, least: 36}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {last: before / mss}
  - inject: {sack: seg(last - 6)..seg(last - 4), at: original(seg(last)).time + rtt, released: out}
  - let: {first: out.len}
  - possible_if: {that: out.resent > 0, reason: one ACK brings no fast retransmit}
  - use: sack-series
    with: {lowest: last - 6, first: last - 3, last: last}
  - let: {by_sacks: released, earlier: sent.len}
  - wait: {at: last_copy(seg(3)).time + rtt}
  - for: n
    to: 3
    do:
      - inject: {ack: seg(n).end, sack: seg(last - 6)..seg(last)}
  - settle
  - let: {by_acks: sent.len - earlier}
  - possible_if: {that: sent.timeouts.count == 0, reason: the stack timed out in the recovery}
