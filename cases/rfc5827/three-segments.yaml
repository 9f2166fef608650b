format: 1
title: With three segments in flight, the second duplicate ACK brings the retransmission
detects: rfc5827
steps:
  - use: flight
    with: {segments: 3, rtt: 200ms}
  - use: duplicates
    with: {count: 1, rtt: rtt}
  - check: {clause: rfc5827/3-threshold, what: resent on the first duplicate ACK, that: resent == 0, fatal: true}
  - use: duplicates
    with: {count: 1, rtt: rtt}
  - check: {clause: rfc5827/3-threshold, what: resent on the second, that: resent > 0}
control:
  - use: duplicates-count
