format: 1
title: A hole below one SACK is resent a quarter of a round trip later, and nothing above it is
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 8, rtt: 300ms}
  - use: send
    with: {segments: 8}
  - use: reordering-window
    with: {rtt: rtt}
  - check: {clause: rfc8985/6.2-window, what: the reordering window, that: window >= earliest(rtt / 4 - tick)}
  - check:
      clause: rfc8985/6.2-timer
      what: the reordering window
      that: window <= latest(slowest / 4 + tick) + reaction
