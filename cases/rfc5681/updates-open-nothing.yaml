format: 1
title: Window updates and the peer's data release nothing from a full congestion window
params:
  - {opens_by: 100 bytes, carries: 0 bytes}
  - {opens_by: 0 bytes, carries: 10 bytes}
peer: {window: 60000}
steps:
  - use: full-window
    with: {segments: 6, least: 3, spare: 3}
  # A stack that limits its bursts may have some left to send.
  - for: n
    to: 10
    do:
      - inject: {win: 60000 bytes + n * opens_by, len: carries}
      - use: pause
  - settle
  - check: {clause: rfc5681/3.1-new-data-only, what: new data on ten such segments, that: sent.new <= 2 mss}
