format: 1
title: A DSACK does not push out the usual blocks
peer: {sack: true}
steps:
  - use: receive-with-sack
  - use: deliver
    with: {at: 51, len: 50 bytes}
  - applies_if: {that: answer.has_dsack, reason: the stack sends no DSACK here}
  - check: {clause: rfc2883/4-others, what: the second block, that: "block(answer, 2) == 201..301"}
