format: 1
id: rfc2018
title: TCP Selective Acknowledgment Options
status: Proposed Standard
# It binds each stack that agrees to SACK.
extensions: {any_of: [sack], clause: rfc2018/2-offer}
clauses:
  - id: rfc2018/2-offer
    level: may
    rule: The stack's SYN permits SACK.
    reading: Only a claim of this specification demands it.
  - id: rfc2018/3-received
    level: must
    rule: A block holds only data that has arrived, from its first byte to just after its last.
    reading: A must by section 4, whose first rule rests on it.
  - id: rfc2018/3-above
    level: should
    rule: What the ACK has passed is no longer a block, unless it comes again (RFC 2883).
  - id: rfc2018/4-permitted
    level: must
    rule: No block is sent to a peer that did not permit SACK.
  - id: rfc2018/4-first
    level: must
    rule: The first block is the whole stretch around the latest segment, unless that moved the ACK.
  - id: rfc2018/4-always
    level: should
    rule: While data is held above a gap, every ACK reports some.
  - id: rfc2018/4-many
    level: should
    rule: An ACK has as many blocks as fit.
    reading: Three fit beside timestamps, and four without.
  - id: rfc2018/4-recent
    level: should
    rule: The other blocks are those that were first most recently.
  - id: rfc2018/5-left-edge
    level: must
    rule: A timeout resends the oldest segment even if it is SACKed.
  - id: rfc2018/5-forget
    level: must
    rule: After a timeout, what was SACKed before and is not reported again is resent.
    reading: >-
      Erratum 1610 lets a stack keep its scoreboard if it tests for reneging, so it may take one more
      timeout.
  - id: rfc2018/5.1-reordering
    level: must
    rule: A single SACK of the next segment starts no recovery.
    reading: RACK (RFC 8985) may start one after a wait, which the case leaves room for.
  - id: rfc2018/8
    level: must
    rule: SACKed data stays in the buffer until it is acknowledged.
