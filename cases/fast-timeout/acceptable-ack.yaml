format: 1
title: After an ACK of new data, duplicate ACKs leave the stack in slow start
# Without NewReno they would start a fast retransmit of their own.
needs: [fast-timeout, rfc6582]
steps:
  - use: flight
    with: {segments: 12}
  - use: timeout
  - inject: {ack: seg(1).end, after: rtt, released: out}
  - use: duplicates
    with: {rtt: rtt}
  - inject: {ack: snd_max, after: rtt, released: out}
  - check: {clause: fast-timeout/step.3, what: the flight after the recovery, that: flight < 6 mss}
