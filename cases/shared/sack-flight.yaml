format: 1
title: As `flight`, for a case that needs SACK
takes: {segments: 10, rtt: 200ms, least: segments, spare: 0}
gives: [rtt]
steps:
  - use: flight
    with: {segments: segments, rtt: rtt, least: least, spare: spare}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
