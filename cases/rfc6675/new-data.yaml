format: 1
title: The SACKs of a whole window release new data
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 16, least: 12, spare: 14}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sack-until-resent
    with: {rtt: rtt}
  - possible_if: {that: retransmitted, reason: no SACK brings a fast retransmit}
  - use: sacks
    with: {first: 2, last: flight / mss, rtt: rtt}
  - check: {clause: rfc6675/4-new-data, what: new data on the later SACKs, that: new > 0}
