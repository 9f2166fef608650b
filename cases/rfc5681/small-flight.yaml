format: 1
title: Without early retransmit, two duplicate ACKs are too few even for three segments
steps:
  - use: flight
    with: {segments: 3, rtt: 200ms}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - check: {clause: rfc5681/3.2-threshold, what: resent on two duplicate ACKs, that: resent == 0, unless: rfc5827}
control:
  - use: fast-retransmits
