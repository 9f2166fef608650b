format: 1
title: A partial ACK of more than the window holds releases no burst
steps:
  - use: full-window
    with: {segments: 20, least: 16, spare: 16}
  - let: {before: flight, last: flight / mss}
  # Most duplicate ACKs are lost.
  - use: duplicates
    with: {rtt: rtt}
  - inject: {ack: seg(last - 1).end, at: original(seg(last)).time + 1.5 * rtt, released: out}
  - check: {clause: rfc6582/3.2-deflate, what: the flight after the partial ACK, that: flight <= 0.7 * (before + 2 mss) + 2 mss}
