format: 1
title: A lost tail gets one rescue retransmission
peer: {sack: true}
steps:
  # The first segment and the last three are lost.
  - use: sack-flight
    with: {segments: 14, least: 12}
  - let: {last: flight / mss}
  - use: sacks
    with: {first: 2, last: last - 3, rtt: rtt}
  - possible_if: {that: resent > 0, reason: no SACK brings a fast retransmit}
  - inject: {ack: seg(last - 3).end, after: rtt / 2, released: first}
  - inject: {ack: seg(last - 2).end, released: second}
  - let: {copies: "carrying(sent.released.retransmissions, seg(last)).count"}
  - check: {clause: rfc6675/4-rescue, what: retransmissions of the last segment, that: copies >= 1}
  - check: {clause: rfc6675/4-rescue-once, what: retransmissions of the last segment, that: copies <= 1}
