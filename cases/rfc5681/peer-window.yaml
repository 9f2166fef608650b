format: 1
title: New data stays within the peer's window
steps:
  - use: flight
    with: {segments: 4, least: 3}
  - let: {edge: snd_max + 1.5 * mss}
  - inject: {ack: snd_max, win: edge - snd_max, after: rtt}
  - write: {bytes: 4 mss, after: reaction, released: out}
  - check: {clause: rfc5681/2-window, what: where the data ends, that: snd_max <= edge}
