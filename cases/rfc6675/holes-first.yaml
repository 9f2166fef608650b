format: 1
title: Three lost segments in a row are all resent before any new data
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 20, least: 14, spare: 8}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - inject: {sack: seg(4)..snd_max, at: last_copy(snd_max - 1 bytes).time + rtt, released: out}
  - possible_if: {that: out.resent > 0, reason: one ACK brings no fast retransmit}
  - if: out.new > 0
    then:
      - check: {clause: rfc6675/4-order, what: resent where new data left too, that: out.resent >= 3 mss}
    else:
      - check: {clause: rfc6675/4-order, what: where the retransmissions start, that: out.start == snd_una}
