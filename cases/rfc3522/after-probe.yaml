format: 1
title: An earlier tail loss probe does not hide that a timeout was spurious
needs: rfc8985/tlp
peer: {sack: true, timestamps: true}
steps:
  - use: steady-sack
    with: {segments: 6, rtt: 150ms + 2 * reaction}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: send
    with: {segments: 3}
  - expect: {cause: probe}
  - settle
  - let: {copy: sent.retransmissions.start..snd_max}
  - inject: {ack: snd_max, tsecr: original(seg(1))}
  - inject: {dsack: copy, released: out}
  - use: send
    with: {segments: 6}
  - expect: {cause: timeout}
  - inject: {ack: seg(1).end, tsecr: original(seg(1)), after: 1.25 * rtt, released: out}
  - check: {clause: rfc3522/step.2, what: retransmissions of the next segment, that: "carrying(out.retransmissions, seg(2)).count == 0"}
