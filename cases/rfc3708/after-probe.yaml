format: 1
title: The DSACK of a tail loss probe does not make the recovery that followed it needless
needs: rfc8985/tlp
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 10, rtt: 150ms}
  - use: room
    with: {segments: 40}
  - use: send
    with: {segments: 10}
  - expect: {cause: probe}
  - settle
  - let: {copy: sent.retransmissions.start..snd_max}
  # The first segment is really lost, and the rest only late.
  - inject: {sack: seg(2)..snd_max}
  - expect: {retransmit: seg(1), as: again}
  - inject: {ack: snd_max, at: again.time + rtt}
  - inject: {dsack: copy}
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out before the ACK}
  - write: {bytes: 200 mss, after: reaction, released: out}
  - use: level-off
    with: {rtt: rtt, most: 36 mss}
  - possible_if: {that: not other_control, reason: this congestion control regains its flight in any case}
  - check: {clause: rfc3708/B.2, what: the flight where slow start ends, that: kept <= 30 mss}
