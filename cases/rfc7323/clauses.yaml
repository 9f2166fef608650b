format: 1
id: rfc7323
title: TCP Extensions for High Performance
status: Proposed Standard
# It binds each stack that agrees to timestamps or to window scaling.
optional: false
extensions: {any_of: [timestamps, wscale], clause: rfc7323/1.3-offer}
mechanisms:
  - {id: rfc7323/paws, name: PAWS, clause: rfc7323/5.3-drop}
clauses:
  - id: rfc7323/1.3-offer
    level: may
    rule: The stack's SYN offers timestamps or window scaling.
    reading: Only a claim of this specification demands it.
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
  - id: rfc7323/3.2-missing
    level: must
    rule: A segment that lacks them is no reason to abort the connection.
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
  - id: rfc7323/4.3-delayed
    level: should
    rule: An ACK for several segments echoes the first of them.
  - id: rfc7323/4.3-gap
    level: should
    rule: An ACK for a segment above a gap echoes the last one that came in order.
  - id: rfc7323/4.3-filled
    level: must
    rule: An ACK for a segment that fills a gap echoes that one, even if it is older than those above.
  - id: rfc7323/4.3-older
    level: must
    rule: A timestamp that is older than the last one echoed is not echoed.
    reading: A must by 3.2, which requires the echo to be that of rule 2.
  - id: rfc7323/5.2-wrap
    level: must
    rule: Timestamps are compared modulo 2^32.
    reading: The text defines it without a keyword. Twins judge it for the stack's own clock.
  - id: rfc7323/5.2-reset
    level: must
    rule: A reset is not dropped for its timestamp.
    mechanism: rfc7323/paws
  - id: rfc7323/5.3-drop
    level: must
    rule: A segment whose timestamp is older than the one being echoed is dropped.
    mechanism: rfc7323/paws
  - id: rfc7323/5.3-answer
    level: must
    rule: It gets an ACK.
    mechanism: rfc7323/paws
  - id: rfc7323/5.3-accept
    level: must
    rule: >-
      Nothing else is dropped for its timestamp: not an equal one, not a delayed original, not what is
      queued.
    mechanism: rfc7323/paws
  - id: rfc7323/5.5
    level: must
    rule: After 24 days without a segment, the last timestamp no longer counts.
    mechanism: rfc7323/paws
    untestable: A run lasts two hours at most.
