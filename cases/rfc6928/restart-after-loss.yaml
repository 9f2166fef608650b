format: 1
title: A connection that lost part of its first flight restarts with a small one
peer: {mss: 1460}
steps:
  - use: handshake
  - use: room
    with: {segments: 12}
  - write: {bytes: 60 mss, released: out}
  - possible_if: {that: flight >= 5 mss, reason: the first flight is too small for a fast retransmit}
  # A stack may take the first ACK after the handshake for a window update.
  - use: acks
    with: {rtt: rtt}
  - mark
  - use: brief-recovery
    with: {rtt: rtt}
  - use: drain
    with: {rtt: rtt}
  - mark
  - write: {bytes: 12 mss, after: 6s}
  - wait: 2ms + 2 * reaction
  - let: {burst: flight}
  - expect: {cause: timeout, as: timeout}
  - applies_if: {that: timeout.gap < 6s, reason: the RTO is longer than the idle time}
  - check: {clause: rfc6928/2-restart, what: the burst, that: "burst <= max(4380 bytes, 4 mss)"}
