format: 1
title: One DSACK does not clear a segment that was resent twice
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: sack-until-resent
    with: {rtt: rtt}
  - assume: retransmitted
  - expect: {cause: timeout}
  - inject: {ack: snd_max, after: rtt, released: out}
  - inject: {dsack: seg(1)}
  - use: acks
    with: {count: before / mss, rtt: rtt}
  - check: {clause: rfc3708/A.3, what: the flight regained, that: flight < before}
