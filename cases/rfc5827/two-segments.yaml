format: 1
title: With two segments in flight, the first duplicate ACK brings the retransmission
steps:
  - use: flight
    with: {segments: 2, rtt: 200ms}
  - use: duplicates
    with: {count: 1, rtt: rtt}
  - check: {clause: rfc5827/3-threshold, what: resent on the duplicate ACK, that: resent > 0}
