format: 1
title: A DSACK or a repeated SACK as the second ACK does not show a timeout to be spurious
params: {dsack: [true, false]}
peer: {sack: true}
steps:
  - use: flight-with-room
    with: {least: 6}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: timeout
  - if: dsack
    then:
      - inject: {ack: seg(1).end, after: rtt, released: first}
      - inject: {dsack: seg(1).start - 1 mss..seg(1).start, released: second}
    else:
      - inject: {ack: seg(1).end, sack: seg(4), after: rtt, released: first}
      - inject: {sack: seg(4), released: second}
  - applies_if: {that: first.new > 0 and first.new <= 2 mss and first.resent == 0, reason: the first ACK does not lead to step 3}
  # A stack may also pass such an ACK over, and decide on the next.
  - if: second.resent == 0
    then:
      - inject: {sack: first.data.first, released: third}
  - check:
      clause: rfc5682/sack.3a
      what: retransmissions of segment 2
      that: carrying(sent.released.retransmissions, seg(2).start).count >= 1
