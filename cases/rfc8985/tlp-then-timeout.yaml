format: 1
title: The timeout comes a whole RTO after the probe
peer: {sack: true}
steps:
  - use: steady-sack
    with: {segments: 4, rtt: 150ms}
  - use: send
    with: {segments: 4}
  - expect: {cause: probe, as: probe}
  - expect: {cause: timeout, clause: rfc8985/7.3-rearm, as: timeout}
  - use: own-rto
  - check:
      clause: rfc8985/7.3-rearm
      what: the wait from the probe to the timeout
      that: timeout.time - probe.time >= earliest(rto)
