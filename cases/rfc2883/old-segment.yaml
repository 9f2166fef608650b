format: 1
title: A copy of acknowledged data is reported
detects: rfc2883
peer: {sack: true}
steps:
  - use: receive
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: deliver
    with: {at: 101}
  - use: deliver
    with: {at: 101}
  - check: {clause: rfc2883/4-report, what: the first block, that: "block(answer, 1) == 101..201"}
