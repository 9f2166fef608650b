format: 1
title: One DSACK may report two retransmissions
needs: rfc6675
peer: {sack: true}
steps:
  - use: full-window
    with: {least: 5}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: late-originals
    with: {holes: 2, rtt: rtt}
  - inject: {dsack: seg(1)..seg(2), released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: rfc3708/B.1, id: regained, what: the flight regained, that: flight >= before}
