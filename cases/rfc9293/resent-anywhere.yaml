format: 1
title: Segments around 32, 64 and 128 KiB are resent with their own bytes
# Ring buffers end there.
link: {delay: 10ms}
steps:
  - use: transfer
  - for: n
    to: 3
    do:
      - lose: 1 + (pow(2, 14 + n) - 1) * 1 bytes..2 + pow(2, 14 + n) * 1 bytes
  - write: 140 KB
  - wait: {until: (flight == 0 and unsent == 0) or sent.altered > 0, within: 2min, otherwise: continue}
  - possible_if: {that: sent.resent > 0, reason: the stack resends nothing}
  - check: {clause: rfc9293/3.4-bytes, id: misplaced, what: bytes out of place, that: sent.altered == 0}
