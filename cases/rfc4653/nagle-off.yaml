format: 1
title: With Nagle's algorithm off, three SACKs are enough
peer: {sack: true}
socket: {nagle: off}
steps:
  - use: flight
    with: {segments: 12}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {rtt: rtt}
  - check: {clause: rfc4653/3-nagle, what: resent on three SACKs, that: resent > 0}
