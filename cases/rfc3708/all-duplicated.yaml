format: 1
title: The window returns if every retransmission is reported as a duplicate, and only then
detects: rfc3708
needs: rfc6675
params:
  - {holes: 1, dsacks: [0, 1]}
  - {holes: 2, dsacks: [1, 2]}
peer: {sack: true}
steps:
  - use: full-window
    with: {least: holes + 3}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: late-originals
    with: {holes: holes, rtt: rtt}
  - for: n
    to: dsacks
    do:
      - inject: {dsack: seg(n), released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - if: dsacks == holes
    then:
      - check: {clause: rfc3708/B.1, id: regained, what: the flight regained, that: flight >= before}
    else:
      - check: {clause: rfc3708/B.2, what: the flight regained, that: flight < before}
