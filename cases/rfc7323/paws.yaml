format: 1
title: The next segment is dropped if its timestamp is an old one
detects: rfc7323/paws
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
    with: {at: 101}
  - inject: {flags: PA, seq: 201, len: 100 bytes, tsval: data.tsval - 500}
  - wait: 1s
  # This draws an ACK in any case.
  - use: deliver
    with: {at: 501}
  - check: {clause: rfc7323/5.3-drop, what: the ACK, that: answer.ack == 201}
