format: 1
title: One segment that overtakes another causes no retransmission
peer: {sack: true}
steps:
  - possible_if: {that: not paces and reaction <= 25ms, reason: RACK's timer may pass for a reaction}
  - use: sack-flight
    with: {segments: 8, rtt: 400ms, least: 5}
  - inject: {sack: seg(2), at: original(seg(2)).time + rtt, released: out}
  - check: {clause: rfc2018/5.1-reordering, what: resent on the SACK, that: out.resent == 0}
