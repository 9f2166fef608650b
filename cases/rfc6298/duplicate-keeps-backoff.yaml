format: 1
title: A duplicate ACK in the middle of a segment leaves the RTO backed off
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  - inject: {ack: data.start + 100 bytes, after: rtt, as: partial}
  - expect: {retransmit: snd_una..data.end, cause: timeout, as: first}
  - inject: {after: rtt}
  - expect: {retransmit: snd_una..data.end, cause: timeout, as: second}
  - check:
      clause: rfc6298/5.5
      what: the wait for the second timeout
      that: second.time - first.time >= earliest(2 * rto_behind(first.time - partial.time))
