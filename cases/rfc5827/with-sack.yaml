format: 1
title: With SACK and three segments in flight, it takes two SACKed ones
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 3}
  - use: sacks
    with: {first: 2, last: 2, rtt: rtt}
  - check: {clause: rfc5827/3-sack, what: resent on the first SACK, that: resent == 0, fatal: true}
  - inject: {sack: seg(2)..seg(3), released: out}
  - check: {clause: rfc5827/3-sack, what: resent on the second, that: out.resent > 0}
