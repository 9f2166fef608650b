format: 1
title: After some reordering, the count starts anew, and three SACKs still start recovery
peer: {sack: true}
steps:
  - possible_if: {that: not paces and reaction <= 25ms, reason: RACK's timer may pass for a reaction}
  - use: sack-flight
    with: {segments: 12, rtt: 600ms, least: 8}
  - inject: {sack: seg(2), at: original(seg(3)).time + rtt}
  - inject: {sack: seg(2)..seg(3)}
  - inject: {ack: seg(3).end}
  - inject: {sack: seg(5), at: original(seg(5)).time + rtt, released: first}
  - check: {clause: rfc6675/5-reset, what: resent on one SACK after the ACK moved, that: sent.resent == 0, fatal: true}
  - for: n
    from: 6
    to: flight / mss + 3
    do:
      - inject: {sack: seg(5)..seg(n), at: original(seg(n)).time + rtt}
  - settle
  - check: {clause: rfc6675/5-is-lost, what: resent on the SACKs of the rest, that: sent.released.resent > 0}
