format: 1
title: Without new data, a hole with one SACK above it is resent
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 12, least: 8}
  - let: {last: flight / mss}
  - use: sacks
    with: {first: 2, last: last - 2, rtt: rtt}
  - possible_if: {that: resent > 0, reason: no SACK brings a fast retransmit}
  - inject: {sack: [seg(last), seg(2)..seg(last - 2)], at: original(seg(last)).time + rtt, released: out}
  - wait: rtt / 2
  - check:
      clause: rfc6675/4-last-holes
      what: retransmissions of the hole
      that: carrying(sent.retransmissions, seg(last - 1)).count >= 1
