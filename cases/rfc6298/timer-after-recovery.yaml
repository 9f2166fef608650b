format: 1
title: The ACK that ends a recovery leaves the timer running for what was sent during it
params: {sack: [false, true]}
peer: {sack: sack}
steps:
  - use: flight
    with: {segments: 12, least: 8, spare: 2}
  - let: {recover: snd_max, last: flight / mss}
  - if: uses_sack
    then:
      - use: sacks
        with: {last: last, rtt: rtt}
    else:
      - use: duplicates
        with: {count: last - 1, rtt: rtt}
  - write: {bytes: 2 mss, released: out}
  - possible_if: {that: sent.resent > 0 and snd_max > recover, reason: nothing new is sent during a fast recovery}
  - inject: {ack: recover, after: rtt / 2}
  - mark
  - wait: {until: "carrying(sent.retransmissions, recover).count > 0", clause: rfc6298/5.1}
