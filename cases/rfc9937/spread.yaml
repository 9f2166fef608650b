format: 1
title: The first SACKs of a recovery release some segments, and fewer than they report
detects: rfc9937
peer: {mss: 500, sack: true}
steps:
  - use: grow
    with: {rtt: 200ms, least: 28, spare: 8}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - wait: {at: last_copy(snd_max - 1 bytes).time + rtt}
  - use: sack-series
  - applies_if:
      that: sent.resent == 1 mss and sent.timeouts.count == 0
      reason: three SACKs do not bring just the first segment
  # The pipe stays above 0.7 of the flight, so that RFC 6675 would send nothing.
  - use: sack-series
    with: {first: 5, last: 9}
  - check: {clause: rfc9937/6.2-spread, what: sent on five SACKs, that: released >= 1 mss and released <= 4 mss}
