format: 1
title: The same timeout, started at different moments
monitors: alone
# Spread over every usual tick from 2 ms to 1 s.
params: {offset: [0ms, 3ms, 17ms, 41ms, 89ms, 113ms, 173ms, 229ms, 283ms, 389ms, 457ms, 701ms, 937ms]}
peer: {mss: 1000, sack: false, timestamps: false}
steps:
  - use: handshake
  - wait: 10ms + offset
  - write: 100 bytes
  - expect: {new: 100 bytes, as: data}
  - expect: {retransmit: data, as: again, within: 15s}
  - measure: {wait: again.time - data.time}
