format: 1
title: The scoreboard outlasts a recovery, so that the next resends nothing that is SACKed
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 24, least: 20, spare: 18}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sack-until-resent
    with: {rtt: rtt}
  - possible_if: {that: retransmitted and sacked <= 3, reason: three SACKs bring no fast retransmit}
  - let: {hole: flight / mss + 1}
  - use: sacks
    with: {first: 2, last: hole - 1, rtt: rtt}
  - possible_if: {that: snd_max >= seg(hole + 6).end, reason: too little is sent during the recovery}
  # These overtake the retransmission. Each block is reported once.
  - inject: {sack: seg(hole + 1), after: rtt / 2}
  - inject: {ack: seg(hole).start}
  - for: n
    from: hole + 3
    to: hole + 6
    do:
      - inject: {sack: seg(hole + 3)..seg(n)}
  - inject: {sack: seg(hole + 3)..snd_max, released: out}
  - possible_if: {that: "carrying(sent.retransmissions, seg(hole + 2)).count > 0", reason: the later hole is not resent}
  - check:
      clause: rfc6675/5-keep
      what: retransmissions of the SACKed segment
      that: carrying(sent.retransmissions, seg(hole + 1)).count == 0
