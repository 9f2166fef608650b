format: 1
title: A real loss halves the flight that was saved, not the one that has grown since
params:
  - {needs: rfc4653/careful, careful: true}
  - {needs: rfc4653/aggressive, careful: false}
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - use: late-originals
    with: {rtt: rtt}
  - check: {clause: rfc4653/3.4, what: the flight after the recovery, that: flight <= before / 2 + 1 mss}
