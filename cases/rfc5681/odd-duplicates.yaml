format: 1
title: Two duplicate ACKs and something that only resembles one make no fast retransmit
params:
  - {old: true, fin: false, idle: false}
  - {old: false, fin: true, idle: false}
  - {old: false, fin: false, idle: true}
steps:
  - use: flight
    with: {segments: 8, rtt: 300ms, least: 5}
  - if: idle
    then:
      # With nothing outstanding, a repeated ACK is no duplicate.
      - let: {segments: flight / mss}
      - inject: {ack: snd_max, after: rtt, released: out}
      - repeat: 2
        do: [inject: {ack: snd_una}]
      - mark
      - write: {bytes: segments * mss, released: out}
      - possible_if: {that: flight >= 5 mss, reason: the second flight is too small}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - if: old
    then:
      - repeat: 3
        do: [inject: {ack: snd_una - 1 mss}]
  - if: fin
    then: [inject: {flags: FA}]
  - settle
  - check: {clause: rfc5681/2-duplicate-ack, what: resent after two duplicates, that: sent.released.resent == 0}
control:
  - use: duplicates-count
