format: 1
title: When most of a window is lost, no more than the reduced window is resent at once
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 24, least: 16}
  - let: {before: flight, last: flight / mss}
  - inject: {sack: seg(last - 3)..seg(last - 1), at: original(seg(last)).time + rtt, released: out}
  - possible_if: {that: out.resent > 0, reason: one ACK brings no fast retransmit}
  - inject: {sack: seg(last - 3)..seg(last), released: out}
  - check: {clause: rfc6675/4-pipe, what: resent on two ACKs, that: sent.released.resent <= 0.7 * before + 1 mss}
