format: 1
title: An echo from before the timestamp clock wrapped still counts as older
peer: {timestamps: true}
socket: {first_tsval: 4294967296 - 1200}
steps:
  - use: flight
    with: {least: 4}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - applies_if:
      that: original(seg(1)).time < 1.2s and timeout.time > 1.2s
      reason: a millisecond clock does not wrap between the original and the timeout
  - inject: {ack: seg(1).end, tsecr: original(seg(1)), after: rtt, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - check: {clause: rfc3522/step.6, id: resent, what: resent after the timeout, that: first.resent + second.resent == 0}
