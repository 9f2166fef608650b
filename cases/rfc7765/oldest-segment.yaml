format: 1
title: A later segment does not put off the timeout of the oldest
steps:
  - use: flight
    with: {segments: 3, rtt: 600ms}
  - inject: {ack: snd_max, at: sent.data.last.time + rtt, released: out}
  - use: send
  - write: {bytes: 1 mss, at: original(seg(1)).time + 0.9 * rtt}
  - use: timer-after-ack
    with: {rtt: rtt}
  # A margin that is not doubled makes the RTO look shorter than it is.
  - check:
      clause: rfc7765/4-earliest
      what: the wait from the oldest segment to its timeout
      that: timeout.time - original(seg(2)).time <= latest(latest(rto + 125ms)) + reaction
