format: 1
title: The first block is the one that the latest segment has made, lengthened or joined
peer: {sack: true}
steps:
  - use: receive-with-sack
  - check: {clause: rfc2018/4-first, what: the first block, that: "block(answer, 1) == 201..301"}
  - use: deliver
    with: {at: 601}
  - check:
      clause: rfc2018/4-first
      what: the first block for a higher segment
      that: block(answer, 1) == 601..701
  - use: deliver
    with: {at: 401}
  - check: {clause: rfc2018/4-first, what: the first block for one in between, that: "block(answer, 1) == 401..501"}
  - use: deliver
    with: {at: 701}
  - check:
      clause: rfc2018/4-first
      what: the first block for one that adjoins another
      that: block(answer, 1) == 601..801
  - use: deliver
    with: {at: 301}
  - check:
      clause: rfc2018/4-first
      what: the first block for one that joins two
      that: block(answer, 1) == 201..501
