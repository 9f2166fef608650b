format: 1
title: Twenty segments that each time out once do not end the connection
slow: true
steps:
  - use: handshake
  - repeat: 20
    do:
      - use: round-trip
      - mark
      - write: 1 mss
      - expect: {new: 1 mss}
      - expect: {retransmit: snd_una, within: 5min, clause: rfc9293/3.8.3-same-segment, id: never-resent}
      - inject: {ack: snd_max, after: rtt}
control:
  - use: times-out
