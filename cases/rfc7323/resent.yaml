format: 1
title: A retransmission has timestamps, and they are new
params: {fin: [false, true]}
peer: {timestamps: true}
steps:
  - use: handshake
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - if: fin
    then: [close]
    else: [write: 1 mss]
  - expect: {where: it.new > 0, as: first}
  # The slowest clock ticks once a second.
  - expect: {where: it.resent > 0 and it.time > first.time + 1.2s, within: 2min, as: again}
  - check: {clause: rfc7323/3.2-every-segment, what: timestamps on it, that: "has_option(again, 8)", fatal: true}
  - check: {clause: rfc7323/3.2-current, what: its TSval, that: again.tsval > first.tsval}
