format: 1
title: Under ECN-Echo the window stays reduced, whatever the sum
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: nonce-window
  - expect: {cause: timeout}
  - inject: {flags: AE, ack: snd_max - 1 mss, answers: original(seg(1)), after: rtt, released: out}
  - check: {clause: ecn-nonce/III-ecn-echo, what: the flight after that ACK, that: flight <= before / 2}
