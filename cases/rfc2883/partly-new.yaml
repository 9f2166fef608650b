format: 1
title: Of a segment that is partly new, only the old part is reported
# Bytes 201 to 400 are held above a gap.
params:
  - {start: 51, size: 100 bytes, left: 51, right: 101}
  - {start: 101, size: 150 bytes, left: 201, right: 251}
  - {start: 351, size: 100 bytes, left: 351, right: 401}
  - {start: 51, size: 200 bytes, left: 51, right: 101}
peer: {sack: true}
steps:
  - use: receive-with-sack
  - use: deliver
    with: {at: 301}
  - use: deliver
    with: {at: start, len: size}
  - check: {clause: rfc2883/4.2, what: the first block, that: "block(answer, 1) == left..right"}
