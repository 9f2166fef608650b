format: 1
title: Blocks behind a DSACK count, and a block that starts within a segment does not cover its beginning
params: {dsack: [true, false]}
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 16, least: 10}
  - let: {last: flight / mss}
  - wait: {at: original(seg(last)).time + rtt}
  - if: dsack
    then:
      - inject: {dsack: snd_una - 1 mss..snd_una, sack: seg(2)..seg(last), released: out}
      - check: {clause: rfc6675/4-update, what: resent on the ACK, that: out.resent > 0}
    else:
      - inject: {sack: [seg(3).start + mss / 2..seg(last).end, seg(2)], released: out}
      - possible_if: {that: out.resent > 0, reason: one ACK brings no fast retransmit}
      - check:
          clause: rfc6675/4-update
          what: retransmissions of the half that is missing
          that: carrying(out.retransmissions, seg(3).start).count >= 1
