format: 1
title: Duplicate ACKs bring a fast retransmit also after either side has closed
params: {own: [true, false]}
steps:
  - use: flight
    with: {segments: 8, rtt: 300ms, least: 4}
  - if: own
    then: [close]
    else: [inject: {flags: FA}]
  - settle
  # A stack may take the first ACK after a FIN for a window update.
  - use: duplicates
    with: {count: 4, rtt: rtt}
  - check: {clause: rfc5681/3.2-fast-retransmit, what: resent on four duplicate ACKs, that: sent.released.resent > 0}
control:
  - use: duplicates-count
