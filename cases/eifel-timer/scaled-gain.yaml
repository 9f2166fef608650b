format: 1
title: With every segment of a large flight timed, one short sample hardly moves the RTO
peer: {timestamps: true}
steps:
  - use: full-window
    with: {segments: 40, rtt: 300ms}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  # This leaves ssthresh, and so the paper's FLIGHT, at 20 segments.
  - expect: {cause: timeout}
  - inject: {ack: snd_max, win: 0 bytes, after: rtt, released: out}
  - inject: {win: 1 mss, released: out}
  - inject: {ack: snd_max, after: rtt / 10, released: out}
  - assume: flight > 0
  - expect: {cause: timeout, as: timeout}
  - check:
      clause: eifel-timer/4.2-scaled
      what: the RTO after the short sample
      that: timeout.time - out.time >= earliest(5/6 * rtt)
