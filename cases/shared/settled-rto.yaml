format: 1
title: Opens the connection on a short path, measures the RTO there, and lets its backoff end
gives: [rtt, floor_rto]
steps:
  - use: handshake
  - use: round-trip
  - use: measure-rto
    with: {rtt: 100ms}
  - let: {floor_rto: waited}
  - repeat: 3
    do:
      - use: round-trip
  - mark
