format: 1
title: Sending, and packets that acknowledge nothing new, do not restart the timer
params:
  - {writes: 1, back: 0, carries: 0 bytes, opens_by: 0 bytes}
  - {writes: 0, back: 0, carries: 0 bytes, opens_by: 0 bytes}
  - {writes: 0, back: 1, carries: 0 bytes, opens_by: 0 bytes}
  - {writes: 0, back: 0, carries: 10 bytes, opens_by: 0 bytes}
  - {writes: 0, back: 0, carries: 0 bytes, opens_by: 1000 bytes}
peer: {window: 40000}
steps:
  - use: flight
    with: {segments: 6, rtt: 300ms, least: 5}
  - let: {segments: flight / mss}
  - inject: {ack: snd_max, after: rtt, released: out}
  - mark
  - write: {bytes: (segments - writes) * mss, released: out}
  - let: {start: sent.data.time}
  # A timer that this restarts fires that much later.
  - wait: {at: start + 450ms + tick}
  - possible_if: {that: sent.resent == 0, reason: the stack's RTO is too short to show it}
  - let: {event: now}
  - if: writes > 0
    then: [write: 1 mss]
    else:
      - inject: {ack: snd_una - back * mss, len: carries, win: 40000 bytes + opens_by}
  - expect: {cause: timeout, as: first}
  - expect: {cause: timeout, as: second}
  - expect: {cause: timeout, as: third}
  - applies_if:
      that: third.gap >= 1.6 * second.gap and second.gap > first.time - event and sent.probes.count == 0
      reason: the later waits do not show what the RTO was
  # The second wait is twice the RTO, less a margin that need not double.
  - check:
      clause: rfc6298/5.1-running
      what: the wait for the first timeout
      that: first.time - start <= latest((second.gap + tick + 250ms) / 2) + reaction
