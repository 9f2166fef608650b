format: 1
title: A timeout that a DSACK shows to be spurious afterwards is undone too
needs: [rfc4015, rfc3708]
peer: {sack: true}
steps:
  - use: full-window
    with: {least: 4}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {before: flight}
  - expect: {cause: timeout, as: timeout}
  - inject: {ack: snd_max, after: rtt / 2, as: full_ack}
  # Any later, it is no longer a rapid ACK, and the envelope judges what it releases by another rule.
  - assume: {that: full_ack.time - timeout.time <= rtt / 2 + 8ms, reason: the harness fell behind with the ACK}
  - settle
  - applies_if: {that: sent.resent <= 1 mss, reason: the stack resent more than the first segment}
  - inject: {dsack: seg(1), after: rtt / 2}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: rfc4015/step.7-late, what: the flight regained, that: flight >= before}
control:
  - use: stays-reduced
