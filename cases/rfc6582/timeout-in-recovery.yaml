format: 1
title: After a timeout in fast recovery, duplicates for what that recovery sent start no other
steps:
  - use: full-window
    with: {segments: 16, spare: 10}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - let: {recover: snd_max}
  - use: duplicates
    with: {count: flight / mss - 3, rtt: rtt}
  - possible_if: {that: snd_max >= recover + 4 mss, reason: too little is sent during the recovery}
  - expect: {cause: timeout}
  - wait: 1.25 * rtt + 5 * reaction
  - use: duplicates
    with: {count: 6, rtt: rtt}
  - check: {clause: rfc6582/3.2-timeout, what: sent on duplicates after the timeout, that: new + resent <= 2 mss, fatal: true}
  # The ACK jumps too far for the heuristics of section 4.
  - inject: {ack: recover + 1 mss, after: 1.25 * rtt + 5 * reaction, released: out}
  # F-RTO has its answer with the first duplicate.
  - inject: {released: out}
  - let: {copies: "carrying(sent, snd_una).count"}
  - use: duplicates
    with: {count: 4, rtt: rtt}
  - check:
      clause: rfc6582/3.2-timeout
      what: further copies of the oldest segment
      that: carrying(sent, snd_una).count - max(copies, 2) <= 0
