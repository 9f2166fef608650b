format: 1
title: The backoff does not level off under 60 s
slow: true
steps:
  - use: handshake
    with: {rtt: 350ms}
  - use: lost-segment
  - let: {first: waited, before: 0s}
  - while: waited < earliest(60s) and rto_behind(waited) > before
    do:
      - expect: {retransmit: data, within: 3min, otherwise: continue, as: next}
      - applies_if: {that: next.count > 0, reason: the stack gives up before its RTO reaches 60 s}
      - let: {before: waited, waited: next.time - timeout.time, timeout: next}
  - applies_if: {that: before > first or waited >= earliest(60s), reason: the stack does not back off}
  - check:
      clause: rfc6298/2.5
      what: the longest wait
      that: waited >= earliest(60s)
  - if: rto_behind(waited) <= before or waited < 0.9 * 2 * before
    then:
      - measure: {maximum RTO: waited}
    else:
      - measure: {maximum RTO at least: waited}
