format: 1
title: What comes early is kept, a FIN waits for its turn, and of an overlapping segment the new part counts
steps:
  - use: receive
  - inject: {flags: PA, seq: 51, len: 100 bytes}
  - wait: {until: sent.count > 0, within: 2s, otherwise: continue}
  - check:
      clause: rfc9293/3.10.7.4-overlap
      what: the ACK for a segment that is half new
      that: sent.count > 0 and sent.last.ack == 151
      fatal: true
  - inject: {flags: PA, seq: 201, len: 100 bytes, released: out}
  - inject: {flags: FA, seq: 401, released: out}
  - inject: {flags: PA, seq: 151, len: 50 bytes}
  - wait: {until: sent.last.ack > 151, within: 2s}
  - settle
  - check: {clause: rfc9293/3.10.7.4-queue, what: the ACK once the gap is filled, that: sent.last.ack >= 301}
