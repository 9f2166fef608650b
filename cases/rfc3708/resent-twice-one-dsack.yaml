format: 1
title: One DSACK does not clear a segment that was resent twice
peer: {sack: true}
steps:
  - use: full-window
    with: {least: 4}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: sack-until-resent
    with: {rtt: rtt}
  - possible_if: {that: retransmitted, reason: no SACK brings a fast retransmit}
  - expect: {cause: timeout}
  - inject: {ack: snd_max, after: rtt, released: out}
  - inject: {dsack: seg(1)}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: rfc3708/A.3, what: the flight regained, that: flight < before}
control:
  - use: full-window
    with: {least: 4}
  - let: {before: flight}
  - use: sack-until-resent
    with: {rtt: rtt}
  - expect: {cause: timeout}
  - inject: {ack: snd_max, after: rtt, released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - applies_if: {that: flight < before, reason: the stack regains its flight even without a DSACK}
