format: 1
id: rfc2883
title: An Extension to the Selective Acknowledgement (SACK) Option for TCP
status: Proposed Standard
mechanisms:
  - {id: rfc2883, name: DSACK reports, clause: rfc2883/4-report}
clauses:
  - id: rfc2883/4-report
    level: should
    rule: The ACK for a segment that was there already has its range as the first block.
    reading: The guidelines of section 4 have no keyword, so they count as recommendations.
  - id: rfc2883/4-duplicate
    level: should
    rule: A block below the ACK, or a first block inside the second, is only for data that came twice.
  - id: rfc2883/4-once
    level: should
    rule: One duplicate is reported once, and a further one again.
  - id: rfc2883/4-above
    level: should
    rule: A duplicate of data above a gap is followed by the block around it.
  - id: rfc2883/4-others
    level: should
    rule: The usual blocks follow a DSACK.
  - id: rfc2883/4.2
    level: should
    rule: Of a segment that is partly new, the first stretch that is not is reported.
