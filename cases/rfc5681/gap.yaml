format: 1
title: Each segment above a gap gets one duplicate ACK at once
steps:
  - use: receive
  - for: n
    to: 3
    do:
      - inject: {flags: A, seq: 201 + n * 100 bytes, len: 100 bytes, released: out}
      - check: {clause: rfc5681/4.2-above-gap, what: ACKs for a segment above the gap, that: out.count >= 1, fatal: true}
      - check: {clause: rfc5681/4.2-above-gap, what: the ACK, that: out.ack == 101}
      - check:
          clause: rfc5681/4.2-one-ack
          what: ACKs with one window for one segment
          that: if(out.first.win == out.last.win, out.count, 1) <= 1
