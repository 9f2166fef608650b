format: 1
title: Without CUBIC, a loss leaves half of the flight
# Small segments let a small buffer hold a large window.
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
  - let: {half: (before + 2 mss) / 2 + 2 mss}
  - if: timeout
    then: [check: {clause: rfc5681/3.1-ssthresh, what: the flight where slow start ends, that: kept <= half, unless: rfc9438}]
    else: [check: {clause: rfc5681/3.2-halve, id: flight, what: the flight where slow start ends, that: kept <= half, unless: rfc9438}]
