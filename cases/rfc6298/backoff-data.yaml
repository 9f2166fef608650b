format: 1
title: The timeouts of data back off, and a tail loss probe is not one of them
params: {sack: [false, true]}
peer: {sack: sack}
steps:
  - use: handshake
    with: {rtt: 300ms}
  - write: 1 mss
  - expect: {new: 1 mss}
  - use: backoff
    with: {timeouts: 4}
