format: 1
title: An ACK with an old timestamp acknowledges nothing
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: deliver
  - write: 1 mss
  - expect: {new: 1 mss}
  - inject: {ack: snd_max, tsval: data.tsval - 500, after: 50ms}
  - expect: {where: it.len > 0, within: 10s, clause: rfc7323/5.3-drop}
monitors: off
control:
  - use: times-out
