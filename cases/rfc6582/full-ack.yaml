format: 1
title: The ACK that reaches `recover` is a full one, and one that falls a segment short is not
params: {short: [0, 1]}
steps:
  - use: full-window
    with: {spare: 8}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - let: {recover: snd_max}
  - use: duplicates
    with: {count: flight / mss - 4, rtt: rtt}
  - possible_if:
      that: snd_max > recover and original(recover).time >= sent.retransmissions.time
      reason: it is not clear where the flight ended when the recovery began
  - inject: {ack: recover - short * mss, after: rtt / 2, released: out}
  - if: short == 0
    then:
      - check: {clause: rfc6582/3.2-full, what: resent on the full ACK, that: out.resent == 0}
    else:
      - check: {clause: rfc6582/3.2-stay, what: resent on the last partial ACK, that: out.resent > 0}
