format: 1
title: The ACK of a retransmission leaves the RTO backed off
steps:
  - use: handshake
    with: {rtt: 300ms}
  - use: lost-segment
  - let: {backed_off: 2 * rto_behind(waited)}
  - inject: {ack: data.end, after: 100ms}
  - use: lost-segment
  - check:
      clause: rfc6298/3
      what: the next segment's wait for its timeout
      that: waited >= earliest(backed_off)
