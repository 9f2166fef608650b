format: 1
title: Later blocks of an ACK count, and so do those that are no longer repeated
params: {together: [true, false]}
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 16, least: 10}
  - let: {last: flight / mss}
  - wait: {at: original(seg(last)).time + rtt}
  - if: together
    then:
      - inject: {sack: [seg(6)..seg(last), seg(4), seg(2)]}
    else:
      - inject: {sack: seg(2)}
      - inject: {sack: seg(4)}
      - inject: {sack: seg(6)..seg(last)}
  - settle
  - possible_if: {that: "carrying(sent.retransmissions, seg(5)).count > 0", reason: the third hole is not resent}
  - check:
      clause: rfc6675/4-update
      what: retransmissions of segments 2 and 4
      that: carrying(sent.retransmissions, seg(2)).count + carrying(sent.retransmissions, seg(4)).count == 0
