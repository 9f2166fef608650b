format: 1
title: Each round trip with a DSACK widens the reordering window, up to SRTT
params: {rounds: [1, 2, 7]}
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
  - use: see-reordering
    with: {rtt: rtt}
  - for: n
    to: rounds
    do:
      # A window without a bound looks like a timeout.
      - use: needless-repair
        with: {rtt: rtt, by_timer: n <= 3}
  - use: send
  - use: reordering-window
    with: {rtt: rtt}
  - check:
      clause: rfc8985/6.2-dsack
      what: the reordering window
      that: window >= earliest(min(rounds + 1, 3) * rtt / 4 - tick)
      unless: rfc5827
  # The late ACKs of the originals are samples too, of up to 2.25 round trips.
  - if: rounds > 3
    then:
      - check:
          clause: rfc8985/6.2-bound
          what: the reordering window
          that: window <= latest(1.6 * slowest + tick) + reaction
