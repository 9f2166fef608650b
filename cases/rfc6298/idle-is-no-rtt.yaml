format: 1
title: Neither an idle time nor a closed window counts as part of a round trip
params: {timestamps: [false, true], closed: [false, true]}
peer: {timestamps: timestamps}
steps:
  - use: settled-rto
  - if: closed
    then:
      - inject: {win: 0, released: out}
      - write: 1 mss
      - let: {until: now + 5 * floor_rto}
      # Each probe is answered, and none is accepted.
      - while: now < until
        do:
          - expect: {where: it.len > 0 or it.seq < snd_una, within: until - now, otherwise: continue}
          - inject: {win: 0}
      - inject: {win: 60000 bytes, released: out}
      - wait: {until: unsent == 0}
      - inject: {ack: snd_max, after: rtt, answers: sent.data.last}
      # A stack that probes with data may still be backed off.
      - use: round-trip
    else:
      - wait: 5 * floor_rto
      - use: round-trip
  - use: lost-segment
  - check: {clause: rfc6298/3-idle, what: the RTO after the pause, that: waited <= latest(2.5 * floor_rto)}
