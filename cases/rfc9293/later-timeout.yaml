format: 1
title: A timeout long after a spurious one is no reason to give up
peer: {timestamps: true}
slow: true
steps:
  - possible_if: {that: lockstep, reason: the case needs twenty minutes}
  - use: flight
    with: {segments: 4, least: 2}
  - expect: {cause: timeout, otherwise: unsupported}
  - use: late-acks
    with: {rtt: rtt}
  - write: {bytes: 1 mss, after: 20min}
  - expect: {new: 1 mss, as: data}
  - expect: {retransmit: data.start, clause: rfc9293/3.8.3-same-segment, id: never-resent}
