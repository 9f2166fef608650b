format: 1
title: The duplicate ACKs of a whole window release new data
steps:
  - use: full-window
    with: {spare: 8}
  - let: {segments: flight / mss}
  - use: duplicates
    with: {count: 3, rtt: rtt}
  - applies_if: {that: resent > 0, reason: the stack makes no fast retransmit}
  - applies_if: {that: resent <= 1 mss, reason: the stack resends more than the missing segment}
  - use: duplicates
    with: {count: segments - 4, rtt: rtt}
  - check: {clause: rfc5681/3.2-inflate, what: new data on the later duplicate ACKs, that: new > 0}
