format: 1
title: A recovery that stalls ends in a timeout, and not in a probe
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 12, rtt: 150ms}
  - use: send
    with: {segments: 12}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: 12}
  - write: {bytes: 2 mss, released: out}
  - possible_if: {that: unsent == 0, reason: the stack sends no new data in the recovery}
  - expect: {where: it.resent > 0, as: first}
  - check: {clause: rfc8985/7.2-recovery, what: where the next retransmission starts, that: first.start == snd_una}
