format: 1
title: Slow start within a recovery stops at ssthresh
peer: {mss: 500, sack: true}
steps:
  - use: burst-loss
  - let: {last: before / mss}
  - for: n
    from: 4
    to: last - 8
    do:
      - wait: {until: "carrying(sent.retransmissions, seg(n)).count > 0"}
      - inject: {ack: seg(n).end, sack: seg(last - 6)..seg(last), at: last_copy(seg(n)).time + rtt}
  - settle
  - possible_if: {that: sent.timeouts.count == 0, reason: the stack timed out in the recovery}
  - check:
      clause: rfc9937/6.2-target
      what: the data in the network
      that: sent.len - (last - 8) * mss <= 0.7 * before + 1 mss
