format: 1
title: A widened reordering window outlasts twelve recoveries, but not eighteen
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
  - use: see-reordering
    with: {rtt: rtt}
  - use: needless-repair
    with: {rtt: rtt}
  - for: n
    from: 0
    to: 18
    do:
      - use: send
      - use: reordering-window
        with: {rtt: rtt}
      - let: {is_wide: window >= earliest(rtt / 2 - tick)}
      - applies_if: {that: is_wide or n > 0, reason: a DSACK does not widen the window}
      - if: n == 12
        then:
          - check:
              clause: rfc8985/6.2-persist
              what: the reordering window after 12 recoveries
              that: window >= earliest(rtt / 2 - tick)
      - if: n == 18
        then:
          - check:
              clause: rfc8985/6.2-persist
              what: the reordering window after 18 recoveries
              that: window <= latest(slowest / 4 + tick) + reaction
      - inject: {ack: snd_max, after: rtt, released: out}
