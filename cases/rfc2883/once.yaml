format: 1
title: Only the ACK for the copy reports it, and a further copy is reported again
peer: {sack: true}
steps:
  - use: receive
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: deliver
    with: {at: 101}
  - use: deliver
    with: {at: 101}
  - use: deliver
    with: {at: 201}
  - check: {clause: rfc2883/4-once, what: a DSACK on the next ACK, that: not answer.has_dsack}
  - use: deliver
    with: {at: 101}
  - check: {clause: rfc2883/4-once, what: the first block for a third copy, that: "block(answer, 1) == 101..201"}
