format: 1
title: An ACK of data that is written and not yet sent changes neither what is outstanding nor the window
params: {closes: [false, true]}
steps:
  - use: full-window
    with: {segments: 4, least: 3}
  - if: closes
    then: [inject: {ack: snd_max + 1 MB, win: 0}]
    else: [inject: {ack: snd_max + 1 mss}]
  - expect: {where: it.resent > 0 and it.start == snd_una and it.len > 1 bytes, within: 2min, clause: rfc9293/3.10.7.4-ack, id: never-resent}
control:
  - use: times-out
