format: 1
title: A loss leaves 0.7 of the flight
params: {timeout: [false, true]}
peer: {mss: 250}
steps:
  - use: grow
    with: {segments: 40, rtt: 60ms + 2 * reaction, least: 24, spare: 4}
  - if: timeout
    then:
      - use: real-timeout
        with: {rtt: rtt}
    else:
      - use: brief-recovery
        with: {rtt: rtt}
  - use: level-off
    with: {rtt: rtt}
  # Limited transmit may add two segments before, and the last round of slow start a few after.
  - let: {least: 0.7 * before - 2 mss, most: 0.7 * (before + 2 mss) + 2 mss}
  - if: timeout
    then: [check: {clause: rfc9438/4.8-ssthresh, what: the flight where slow start ends, that: kept >= least and kept <= most}]
    else: [check: {clause: rfc9438/4.6-beta, what: the flight where slow start ends, that: kept >= least and kept <= most}]
