format: 1
title: When the second of two retransmissions is SACKed, the first is sent again
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 12, rtt: 200ms}
  - use: send
    with: {segments: 12}
  - wait: {at: original(seg(12)).time + rtt}
  - use: sack-series
    with: {lowest: 3, first: 3, last: 12}
  - possible_if: {that: sent.resent == 2 mss, reason: the two holes are not resent}
  - inject: {sack: seg(2)..seg(12), at: last_copy(seg(2)).time + 1.1 * rtt + reaction}
  - wait: {until: sent.resent > 2 mss, within: rtt / 2 + reaction, otherwise: continue}
  - check:
      clause: rfc8985/6.2-resent
      what: retransmissions of the first segment, other than by a timeout
      that: carrying(sent.retransmissions, seg(1).start).count - sent.timeouts.count >= 2
