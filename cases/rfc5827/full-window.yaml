format: 1
title: Data that the peer's window keeps back does not stop it
steps:
  - use: flight
    with: {segments: 4}
  - inject: {ack: seg(1).end, win: 3 mss, at: original(seg(1)).time + rtt, released: out}
  - write: {bytes: 4 mss, after: reaction, released: out}
  - mark
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - check: {clause: rfc5827/3-window, what: resent on two duplicate ACKs, that: resent > 0}
