format: 1
title: While the window is used up, each partial ACK releases a new segment
steps:
  # Segments 1 to 4 are lost.
  - use: full-window
    with: {segments: 16, spare: 10}
  - use: duplicates
    with: {count: flight / mss - 4, rtt: rtt}
  - possible_if: {that: new > 2 mss, reason: the duplicate ACKs do not fill the window}
  - let: {earlier: sent.new}
  - for: n
    to: 3
    do:
      - inject: {ack: seg(n).end, after: rtt / 2, released: out}
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out during the recovery}
  - check: {clause: rfc6582/3.2-add-back, what: new data on three partial ACKs, that: sent.new - earlier > 0}
