format: 1
title: Duplicate ACKs add up, whatever else arrives between them
params:
  - {carries: 100 bytes, opens_by: 0 bytes, back: 0 bytes}
  - {carries: 0 bytes, opens_by: 2000 bytes, back: 0 bytes}
  - {carries: 0 bytes, opens_by: 0 bytes, back: 1 bytes}
peer: {window: 40000}
steps:
  - use: flight
    with: {segments: 8, rtt: 300ms, least: 4}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - inject: {ack: snd_una - back, len: carries, win: 40000 bytes + opens_by}
  - use: duplicates
    with: {count: 1, rtt: rtt}
  - check: {clause: rfc5681/3.2-count, what: resent on the third duplicate ACK, that: sent.released.resent > 0}
control:
  - use: duplicates-count
