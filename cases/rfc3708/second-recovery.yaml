format: 1
title: What one recovery has resent does not keep the next from being undone
needs: rfc6675
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 24, least: 20}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  # No DSACK follows the first recovery.
  - use: late-originals
    with: {rtt: rtt}
  - use: acks
    with: {count: 2 * flight / mss, rtt: rtt}
  - mark
  - let: {before: flight}
  - use: late-originals
    with: {rtt: rtt}
  - inject: {dsack: seg(1), released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: rfc3708/B.1, what: the flight regained the second time, that: flight >= before}
