format: 1
title: Data that waits for the peer's window counts toward the threshold
steps:
  - use: flight
    with: {segments: 3, rtt: 500ms, spare: 12}
  - inject: {ack: snd_max, win: 3 mss, at: sent.data.last.time + rtt, released: out}
  - mark
  - write: {bytes: 15 mss, after: reaction, released: out}
  - use: timer-after-ack
    with: {rtt: rtt}
  - check: {clause: rfc7765/4-unsent, what: the wait from the ACK to the timeout, that: waited >= earliest(rto)}
