format: 1
title: Data is acknowledged within half a second, also while more trickles in
params:
  - {pieces: 1, gap: 0ms}
  - {pieces: 4, gap: 240ms}
  - {pieces: 24, gap: 30ms}
steps:
  - use: receive
  - inject: {flags: A, len: 10 bytes, as: data}
  - repeat: pieces - 1
    do:
      - inject: {flags: A, len: 10 bytes, after: gap}
  - wait: {until: sent.count > 0, within: 3s, clause: rfc5681/4.2}
  - check: {clause: rfc5681/4.2, what: the wait for the ACK, that: sent.time - data.time <= latest(500ms) + reaction}
