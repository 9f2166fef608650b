format: 1
title: A stack gives up no sooner than it may, and then tells the application
params: {open: [true, false]}
slow: true
steps:
  - possible_if: {that: lockstep, reason: the case needs an hour}
  - if: open
    then:
      - use: handshake
      - use: round-trip
      - write: 1 mss
      - expect: {new: 1 mss, as: first}
    else:
      - possible_if: {that: can_connect, reason: the stack only listens}
      - connect
      - expect: {flags: S, as: first}
  - error: {within: 60min, otherwise: continue, as: told}
  - applies_if: {that: sent.resent > 0, reason: the stack does not resend at all}
  - if: told < first.time + 59min
    then:
      - measure: {gives up after: told - first.time}
      - if: open
        then: [check: {clause: rfc9293/3.8.3-data, what: the time until it gives up, that: told - first.time >= earliest(100s)}]
        else: [check: {clause: rfc9293/3.8.3-syn, what: the time until it gives up, that: told - first.time >= earliest(3min)}]
    else:
      # It need never give up, but then it must keep trying.
      - check:
          clause: rfc9293/3.8.3-report
          what: the silence without an error
          that: now - sent.retransmissions.last.time <= max(5min, 3 * sent.retransmissions.last.gap)
