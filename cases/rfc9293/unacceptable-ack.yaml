format: 1
title: After an old ACK, or one of unsent data, the flight is still resent
params: {old: [false, true]}
steps:
  - use: flight
    with: {segments: 2}
  - inject:
      ack: if(old, snd_una - 1 mss, snd_max + 10 mss)
      after: rtt / 2
  - expect: {retransmit: snd_una, clause: rfc9293/3.10.7.4-ack, id: never-resent}
control:
  - use: times-out
