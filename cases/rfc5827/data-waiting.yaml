format: 1
title: With data waiting behind a small cwnd, two duplicate ACKs are not enough
steps:
  - use: flight
    with: {segments: 4}
  - use: real-timeout
    with: {rtt: rtt}
  - write: {bytes: 20 mss, released: out}
  - use: acks
    with: {rtt: rtt}
  - mark
  - possible_if: {that: flight >= 2 mss and flight <= 3 mss, reason: the window after the timeout is not small}
  - use: duplicates
    with: {count: flight / mss - 1, rtt: rtt}
  - check: {clause: rfc5827/3-conditions, what: resent on the duplicate ACKs, that: resent == 0}
