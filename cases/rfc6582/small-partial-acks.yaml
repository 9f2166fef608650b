format: 1
title: Partial ACKs of a few bytes add no segment back
steps:
  - use: full-window
    with: {segments: 16, spare: 10}
  - use: duplicates
    with: {count: flight / mss - 1, rtt: rtt}
  - possible_if: {that: new > 2 mss, reason: the duplicate ACKs do not fill the window}
  - let: {earlier: sent.new}
  - repeat: 6
    do:
      - inject: {ack: snd_una + 10 bytes}
      - use: pause
  - settle
  - check: {clause: rfc6582/3.2-deflate, what: new data on six small partial ACKs, that: sent.new - earlier <= 2 mss}
