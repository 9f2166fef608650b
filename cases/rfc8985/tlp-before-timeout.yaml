format: 1
title: Where the RTO is less than two round trips, the probe comes in its place
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 3, rtt: 800ms}
  - repeat: 9
    do:
      - write: 3 mss
      - use: drain
        with: {rtt: rtt}
  - use: send
    with: {segments: 3}
  - expect: {where: it.resent > 0, as: first}
  - expect: {cause: timeout, as: timeout}
  - let: {rto: timeout.time - first.time}
  - possible_if: {that: first.start == snd_una or latest(rto) < 1.9 * rtt, reason: the RTO is two round trips or more}
  - check:
      clause: rfc8985/7.2-rto
      what: where the first retransmission starts
      that: first.start > snd_una
      fatal: true
  - check:
      clause: rfc8985/7.2-rto
      what: the wait for the probe
      that: first.time - original(seg(3)).time <= latest(rto + tick) + reaction
