format: 1
title: The safe variant does not believe an old echo that is not the original's
detects: rfc3522/safe
needs: rfc3522
peer: {timestamps: true}
steps:
  - use: flight
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - let: {forged: timeout.tsval - 1}
  - applies_if:
      that: forged > original(seg(1)).tsval
      reason: the timestamp clock is too slow to forge an echo
  - inject: {ack: seg(1).end, tsecr: forged, after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - check: {clause: rfc3522/safe.4, what: resent after the timeout, that: first.resent + second.resent > 0}
