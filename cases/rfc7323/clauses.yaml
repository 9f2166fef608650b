format: 1
id: rfc7323
title: TCP Extensions for High Performance, for the sender
status: Proposed Standard
# It binds each stack that agrees to timestamps or to window scaling.
clauses:
  - id: rfc7323/2.2-syn
    level: must
    rule: The window of a SYN or SYN-ACK is not scaled.
  - id: rfc7323/2.3-scale
    level: must
    rule: Every later window is scaled by the peer's shift, or by 14 if that is larger.
  - id: rfc7323/3.2-offered
    level: must
    rule: A SYN-ACK has timestamps or a window scale only if the SYN had them.
  - id: rfc7323/3.2-every-segment
    level: must
    rule: Once timestamps are agreed, every segment but a reset has them.
  - id: rfc7323/3.2-current
    level: must
    rule: TSval is the present time, also on a retransmission, and neither it nor TSecr goes back.
    reading: >-
      A must by 4.1, which requires a clock that keeps pace with time, and by the rule for TSecr in 3.2.
  - id: rfc7323/4.1-rttm
    level: must
    rule: Only an ACK of new data gives a sample by its echo.
    reading: >-
      The rule permits a sample only then. It shows in an RTO that old echoes raise, or that fresh ones
      lower.
  - id: rfc7323/4.2-history
    level: should
    rule: A stack that takes many samples in a round trip keeps about as long a history.
    untestable: The text asks only for the spirit of RFC 6298, and gives no bound.
  - id: rfc7323/5.2-wrap
    level: must
    rule: Timestamps are compared modulo 2^32.
    reading: The text defines it without a keyword. Twins judge it.
