format: 1
title: An ACK that moves on still reports what lies above the next gap
peer: {sack: true}
steps:
  - use: receive-with-sack
  - use: deliver
    with: {at: 501}
  - use: deliver
    with: {at: 101}
  - applies_if: {that: answer.ack == 301, reason: the stack has dropped what it SACKed}
  - check:
      clause: rfc2018/4-always
      what: the block once the first gap is filled
      that: block(answer, 1) == 501..601
  - check: {clause: rfc2018/3-above, what: the blocks, that: answer.blocks <= 1}
  - use: deliver
    with: {at: 301}
  - check:
      clause: rfc2018/4-always
      what: the block once the second is narrowed
      that: block(answer, 1) == 501..601
