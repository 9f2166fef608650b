format: 1
title: After a timeout, acknowledges the first segment a whole round trip late
takes: {rtt: 100ms}
# What that resent, and the oldest segment that still has only one copy.
gives: [first, resent, untouched]
steps:
  - inject: {ack: seg(1).end, after: rtt, released: first}
  - let: {resent: first.resent, untouched: seg(2)}
  # A pacer may go on with the old flight while the stack waits for the second ACK.
  - if: paces and first.new > 0 and first.resent > 0
    then:
      - let:
          resent: first.data.first.resent
          untouched: first.retransmissions.end..first.retransmissions.end + 1 mss
