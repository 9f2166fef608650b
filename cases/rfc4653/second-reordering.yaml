format: 1
title: A second reordering is waited out like the first
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 20, least: 20, spare: 8}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {first: 2, last: 3, rtt: rtt}
  - inject: {ack: seg(3).end, released: out}
  - mark
  - use: sacks
    with: {first: 2, last: 5, rtt: rtt}
  - check: {clause: rfc4653/3.1-again, what: resent on four SACKs, that: resent == 0}
