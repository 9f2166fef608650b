format: 1
title: One SACK is enough to resend a segment that left well before the SACKed one
detects: rfc8985
peer: {sack: true}
blocks:
  # Five segments are too many for early retransmit.
  one-and-four:
    gives: [rtt, due, patience]
    steps:
      - use: steady-sack
        with: {segments: 5, rtt: 300ms}
      - write: 1 mss
      - expect: {new: 1 mss, as: first}
      - write: {bytes: 4 mss, at: first.time + 0.35 * rtt}
      - wait: {until: unsent == 0 or sent.resent > 0}
      - possible_if: {that: unsent == 0, reason: the stack's window is too small for the case}
      - let:
          due: original(seg(2)).time + rtt
          patience: if(paces, rtt / 4, 10ms) + tick + reaction
steps:
  - use: one-and-four
  - inject: {sack: seg(2), at: due}
  - possible_if: {that: sent.resent == 0, reason: the stack timed out before the SACK}
  - wait: {until: sent.resent > 0, within: patience, otherwise: continue}
  - check:
      clause: rfc8985/6.2-lost
      what: retransmissions of the overdue segment
      that: carrying(sent.retransmissions, seg(1).start).count >= 1
control:
  - use: one-and-four
  - wait: {at: due + patience}
  - possible_if:
      that: carrying(sent.retransmissions, seg(1).start).count == 0
      reason: the stack's timeout comes too soon to tell
  - inject: {ack: snd_max, released: out}
  - mark
  - write: {bytes: 5 mss, released: out}
  - if: unsent == 0 and original(seg(2)).time - original(seg(1)).time < rtt / 16
    then:
      - inject: {sack: seg(2), at: original(seg(2)).time + rtt}
      - wait: reaction + 1ms
      - applies_if: {that: sent.resent == 0, reason: the stack resends on any SACK}
