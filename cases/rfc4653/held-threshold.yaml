format: 1
title: In the recovery, a second hole needs as many SACKs as the first did
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 16, least: 16, spare: 20}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sack-until-resent
    with: {rtt: rtt}
  - possible_if: {that: retransmitted and sacked >= 8, reason: the recovery starts too soon to show it}
  - let: {hole: sacked + 2}
  - for: n
    from: hole + 1
    to: hole + sacked - 3
    do:
      # What left after the retransmission would show that to be lost.
      - if: seg(n).end <= snd_max and original(seg(n)).time <= sent.retransmissions.time
        then:
          - inject: {sack: [seg(hole + 1)..seg(n), seg(2)..seg(hole - 1)], released: out}
  - check:
      clause: rfc4653/3.4-constant
      what: retransmissions of the second hole
      that: carrying(sent.released.retransmissions, seg(hole)).count == 0
