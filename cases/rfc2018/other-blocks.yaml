format: 1
title: An ACK repeats as many of the latest blocks as it has room for
params: {timestamps: [false, true]}
peer: {sack: true, timestamps: timestamps}
steps:
  - use: receive-with-sack
  - for: n
    from: 2
    to: 5
    do:
      - use: deliver
        with: {at: 1 + n * 200 bytes}
  - let:
      room: if(uses_timestamps, 3, 4)
  - check:
      clause: rfc2018/4-many
      what: the blocks, with five held
      that: answer.blocks >= room
  - for: n
    from: 6 - answer.blocks
    to: 4
    do:
      - check:
          clause: rfc2018/4-recent
          what: a block for one of the latest segments
          that: sacks(answer, 1 + n * 200 bytes..101 + n * 200 bytes)
