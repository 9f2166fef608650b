format: 1
title: The ACK that closes a gap starts the probe timer
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 5, rtt: 300ms}
  - use: send
    with: {segments: 5}
  - inject: {sack: seg(2), at: original(seg(5)).time + rtt}
  - inject: {ack: seg(2).end, released: out}
  - possible_if: {that: sent.resent == 0, reason: the stack resends on the first SACK}
  - expect: {where: it.resent > 0, as: first}
  - check: {clause: rfc8985/7.2-schedule, what: where the first retransmission starts, that: first.start > snd_una}
