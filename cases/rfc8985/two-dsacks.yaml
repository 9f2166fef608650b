format: 1
title: Two DSACKs in one round trip widen the reordering window once
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
  - use: see-reordering
    with: {rtt: rtt}
  - use: needless-repair
    with: {rtt: rtt, reported: false}
  - let: {earlier: copy}
  - use: needless-repair
    with: {rtt: rtt, reported: false}
  - use: send
  - inject: {dsack: earlier}
  - inject: {dsack: copy}
  - use: reordering-window
    with: {rtt: rtt}
  - check:
      clause: rfc8985/6.2-round
      what: the reordering window
      that: window <= latest(slowest / 2 + tick) + reaction
