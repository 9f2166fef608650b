format: 1
title: A segment that fills part of a gap is acknowledged at once, and so is one that closes it
steps:
  - use: receive
  - use: deliver
    with: {at: 301}
  - inject: {flags: A, seq: 101, len: 100 bytes, released: part}
  - wait: 1s
  - inject: {flags: A, seq: 201, len: 100 bytes, released: rest}
  - wait: {until: sent.last.ack >= 301, within: 2s}
  - applies_if: {that: sent.last.ack == 401, reason: the stack drops what comes early}
  - check: {clause: rfc5681/4.2-fills-gap, what: ACKs for a segment that narrows the gap, that: part.count >= 1}
  - check: {clause: rfc5681/4.2-fills-gap, what: ACKs for one that closes it, that: rest.count >= 1}
  - check:
      clause: rfc5681/4.2-one-ack
      what: ACKs with one window for the segment that closes it
      that: rest.count <= 1 or rest.first.win != rest.last.win
