format: 1
title: A partial ACK of many segments releases one new segment at most
steps:
  # Segments 1 and 9 are lost.
  - use: full-window
  - use: duplicates
    with: {count: flight / mss - 2, rtt: rtt}
  - inject: {ack: seg(8).end, after: rtt / 2, released: out}
  - check: {clause: rfc6582/3.2-deflate, what: new data on the partial ACK, that: out.new <= 1 mss}
