format: 1
title: The backoff does not level off under 60 s
slow: true
steps:
  - use: handshake
    with: {rtt: 350ms}
  - use: lost-segment
  - let: {first: timeout.gap, before: 0s, waited: timeout.gap, level: 0, alive: true, grew: false, rising: true}
  # A stack whose backoff is wrong may stay level for a few timeouts, and then go on.
  - while: waited < earliest(60s) and level < 5 and alive
    do:
      - expect: {cause: timeout, where: it.start <= snd_una, within: 3min, otherwise: continue, as: next}
      - let: {alive: next.count > 0}
      - if: alive
        then:
          - let: {before: waited, waited: next.time - timeout.time, timeout: next}
          - let:
              level: if(rto_behind(waited) > before, 0, level + 1)
              grew: grew or (rising and before > first)
              rising: rising and level == 0
  - applies_if:
      that: waited >= earliest(60s) or level > 0
      reason: the stack gives up before its RTO reaches 60 s
  - applies_if:
      that: waited >= earliest(60s) or rto_behind(waited) > first + tick
      reason: the stack does not back off
  # The second check is the younger one: the first suite did not apply the rule if the first waits were level.
  - if: grew
    then:
      - check: {clause: rfc6298/2.5, what: the longest wait, that: waited >= earliest(60s)}
    else:
      - check: {clause: rfc6298/2.5, id: after-level-start, what: the longest wait, that: waited >= earliest(60s)}
  - if: waited < 0.9 * 2 * before
    then:
      - measure: {maximum RTO: waited}
    else:
      - measure: {maximum RTO at least: waited}
