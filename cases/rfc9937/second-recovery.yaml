format: 1
title: A second recovery begins as gently as the first
peer: {mss: 500, sack: true}
steps:
  - use: grow
    with: {rtt: 200ms, least: 28, spare: 24}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: before / mss}
  - inject: {ack: snd_max, after: rtt, released: out}
  - use: round
    with: {rtt: rtt}
  - mark
  - possible_if: {that: flight >= 12 mss, reason: the flight after the first recovery is too small}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: 8}
  # Two are limited transmit's.
  - check: {clause: rfc9937/6.1, what: sent on seven SACKs, that: sent.len <= 7 mss and sent.len >= 2 mss}
