format: 1
title: After a probe, the next waits until the RTT has been measured again
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 3, rtt: 150ms}
  - use: send
    with: {segments: 1}
  - expect: {cause: probe, as: probe}
  - settle
  - let: {copy: sent.retransmissions.start..snd_max}
  # Without timestamps, neither ACK gives a sample.
  - inject: {ack: snd_max}
  - inject: {dsack: copy, after: rtt / 2, released: out}
  - use: send
    with: {segments: 3}
  - expect: {where: it.resent > 0, as: first}
  - check: {clause: rfc8985/7.3-sample, what: where the first retransmission starts, that: first.start == snd_una}
