format: 1
title: With data waiting, the probe is one new segment, unless the peer's window is full
params: {room: [true, false]}
peer: {sack: true}
steps:
  - use: prompt
  - use: grow
    with: {segments: 12, rtt: 150ms, least: 5, spare: 3}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - if: not room
    then: [inject: {ack: seg(1).end, win: flight - 1 mss, at: original(seg(1)).time + rtt, released: out}]
  - let: {end: snd_max, earlier: sent.len}
  - expect: {where: it.len > 0, as: probe}
  - settle
  - if: room
    then: [check: {clause: rfc8985/7.3-new, what: where the probe starts, that: probe.start == end}]
    else: [check: {clause: rfc8985/7.3-last, what: where the probe ends, that: snd_max == end and sent.data.last.end == end}]
  - check: {clause: rfc8985/7.3-segment, what: the data of the probe, that: sent.len - earlier <= 1 mss}
