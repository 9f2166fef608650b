format: 1
title: The echoes on window updates do not lower the RTO
peer: {timestamps: true, window: 40000}
steps:
  - use: handshake
    with: {rtt: 700ms}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: round-trip
    with: {rtt: 700ms}
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  - for: n
    to: 40
    do:
      - inject: {win: 40000 bytes + n * 100 bytes, tsecr: data}
  - expect: {cause: timeout, as: first}
  - expect: {cause: timeout, as: second}
  - applies_if: {that: first.gap >= 1.4s, reason: the stack's RTO is too short to show it}
  - check:
      clause: rfc7323/4.1-rttm
      what: the wait after the first timeout
      that: second.gap >= earliest(backed_off(min(1.75s, rto_behind(first.gap))))
control:
  - use: handshake
    with: {rtt: 700ms}
  - use: round-trip
    with: {rtt: 700ms}
  - use: lost-segment
  - expect: {cause: timeout, as: second}
  - applies_if:
      that: second.gap >= earliest(backed_off(min(1.75s, rto_behind(waited))))
      reason: the stack does not back off anyway
