format: 1
title: A copy of data above a gap is reported with the block around it
peer: {sack: true}
steps:
  - use: receive-with-sack
  - use: deliver
    with: {at: 301}
  - use: deliver
    with: {at: 601}
  - use: deliver
    with: {at: 301}
  - check:
      clause: rfc2883/4-above
      what: the first two blocks
      that: block(answer, 1) == 301..401 and block(answer, 2) == 201..401
