format: 1
title: An equal timestamp passes, and so do a delayed original and what waited above it
params: {lead: [0, 100, 300]}
peer: {sack: true, timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
    with: {at: 101}
  - let: {in_order: data.tsval}
  - inject: {flags: A, seq: 301, len: 100 bytes, tsval: in_order + 200, released: out}
  - inject: {flags: PA, seq: 201, len: 100 bytes, tsval: in_order + lead}
  - wait: {until: sent.last.ack > 201, within: 1s, clause: rfc7323/5.3-accept}
  - if: out.blocks > 0
    then: [check: {clause: rfc7323/5.3-accept, what: the ACK, that: sent.last.ack == 401}]
