format: 1
title: With no new data, the retransmission comes on the SACK that reaches DupThresh and no sooner
params:
  - {needs: rfc4653/careful, lt_f: 2/3, segments: [4, 12, 18]}
  - {needs: rfc4653/aggressive, lt_f: 1/2, segments: [4, 12, 18]}
peer: {sack: true}
steps:
  - use: flight
    with: {segments: segments}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let:
      dup_thresh: max(lt_f * segments, 3)
  # Segment 1 is missing, and the others arrive one by one.
  - wait: rtt
  - for: n
    to: dup_thresh - 1
    do:
      - inject: {sack: seg(2)..seg(n + 1), released: out}
      - check: {clause: rfc4653/I.3, what: resent below the threshold, that: out.resent == 0, fatal: true}
  - inject: {sack: seg(2)..seg(dup_thresh + 1), released: out}
  - check:
      clause: rfc4653/I.3
      what: copies of segment 1 at the threshold
      that: carrying(out, seg(1).start).count >= 1
