format: 1
title: After a corrupt ACK, or a segment from outside the window, the flight is still resent
params:
  - {corrupt: true, reset: false}
  - {corrupt: false, reset: false}
  - {corrupt: false, reset: true}
steps:
  - possible_if: {that: not (corrupt and offloaded), reason: a device may take the checksum for verified}
  - use: flight
    with: {segments: 2}
  - wait: rtt / 2
  - if: corrupt
    then:
      - inject: {ack: snd_max, bad_checksum: true}
      - expect: {retransmit: snd_una, clause: rfc9293/3.1-corrupt}
    else:
      - if: reset
        then: [inject: {flags: R, seq: peer_nxt + 1500 MB}]
        else: [inject: {ack: snd_max, seq: peer_nxt + 1500 MB}]
      - expect: {retransmit: snd_una, clause: rfc9293/3.10.7.4-sequence}
control:
  - use: times-out
