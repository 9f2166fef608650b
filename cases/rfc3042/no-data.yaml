format: 1
title: With nothing new to send, the first two duplicate ACKs release nothing
steps:
  - use: flight
    with: {segments: 8, least: 5}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - check: {clause: rfc3042/2-new-data, what: resent on two duplicate ACKs, that: resent == 0}
