format: 1
title: One short sample lowers the limit, though the average stays long
steps:
  - use: flight
    with: {rtt: 400ms}
  - inject: {ack: snd_max, after: rtt / 4}
  - mark
  - write: {bytes: 10 mss, released: out}
  - use: first-ack-after
    with: {delay: rtt / 4}
  - check: {clause: rapid-ack/allman.minimum, what: resent after the timeout, that: resent > 0}
