format: 1
title: As `receive`, and then leaves a gap before bytes 201 to 300, which the stack must SACK for the case to apply
gives: [answer]
steps:
  - use: receive
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: deliver
    with: {at: 201}
  - applies_if: {that: answer.blocks > 0, reason: the stack sends no SACK blocks}
