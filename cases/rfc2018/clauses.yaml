format: 1
id: rfc2018
title: TCP Selective Acknowledgment Options, for the sender
status: Proposed Standard
# It binds each stack that agrees to SACK.
clauses:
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
