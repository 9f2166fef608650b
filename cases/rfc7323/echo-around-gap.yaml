format: 1
title: Segments above a gap are not echoed, and the one that fills it is
# It is a retransmission, or the delayed original, whose timestamp is older than theirs.
params: {original: [false, true]}
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
    with: {at: 101}
  - let: {in_order: data.tsval}
  - inject: {flags: A, seq: 301, len: 100 bytes, tsval: in_order + 200}
  - expect: {flags: A, within: 2s, otherwise: unsupported, as: answer}
  - check: {clause: rfc7323/4.3-gap, what: the echo for a segment above the gap, that: answer.tsecr == in_order}
  - inject: {flags: A, seq: 201, len: 100 bytes, tsval: "in_order + if(original, 100, 300)", after: 10ms, as: filler}
  - expect: {flags: A, within: 2s, otherwise: unsupported, as: answer}
  - check:
      clause: rfc7323/4.3-filled
      what: the echo for the segment that fills it
      that: answer.tsecr == filler.tsval
