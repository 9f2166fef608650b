format: 1
title: Halfway through a recovery half of the new window has left, and at its end all of it
params: {step: [1, 4]}
peer: {mss: 500, sack: true}
steps:
  - use: grow
    with: {rtt: 200ms, least: 28, spare: 24}
  - use: sack-loss
    with: {rtt: rtt}
  - use: sack-series
    with: {first: 5, last: 16, step: step}
  - let: {halfway: released + 1 mss}
  - use: sack-series
    with: {first: 17, last: before / mss, step: step}
  - let: {all: halfway + released}
  - inject: {ack: snd_max, after: rtt / 4, released: out}
  # Thirteen segments have been delivered since the recovery began.
  - let: {due: 13 mss * (flight / before)}
  - possible_if: {that: sent.timeouts.count == 0, reason: the stack timed out in the recovery}
  - if: step == 1
    then:
      - check:
          clause: rfc9937/6.2-share
          what: sent halfway through the recovery
          that: halfway >= due - 2 mss and halfway <= due + 2 mss
    else:
      - check:
          clause: rfc9937/6.2-delivered
          what: sent halfway through the recovery
          that: halfway >= due - 2 mss and halfway <= due + 2 mss
  - check: {clause: rfc9937/6.2-target, what: sent in the whole recovery, that: all <= flight + 1 mss}
