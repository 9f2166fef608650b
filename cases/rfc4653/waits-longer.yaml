format: 1
title: The stack waits for more than three SACKs, and for more of them in a larger flight
# No fixed threshold and no timer satisfies both sets.
detects: rfc4653
needs: rfc6675
params:
  - {segments: 8, least: 4}
  - {segments: 24, least: 9}
peer: {sack: true}
steps:
  - use: flight
    with: {segments: segments}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sack-until-resent
    with: {rtt: rtt}
  - check: {clause: rfc4653/I.3, what: SACKs before the retransmission, that: sacked >= least}
  - check: {clause: rfc4653/I.3, what: a SACK brought the retransmission, that: retransmitted}
