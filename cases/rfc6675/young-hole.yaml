format: 1
title: In a recovery, new data goes before a hole with one SACK above it
peer: {sack: true}
steps:
  - possible_if: {that: not paces and reaction <= 25ms, reason: RACK's timer may pass for a reaction}
  - use: full-window
    with: {segments: 16, least: 14, spare: 14, rtt: 500ms}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - inject: {sack: seg(2), at: original(seg(2)).time + rtt}
  - inject: {ack: seg(2).end, released: out}
  - mark
  - let: {last: flight / mss}
  - inject: {sack: seg(2)..seg(last - 3), at: original(seg(last)).time + rtt, released: out}
  - wait: {until: sent.resent > 0, within: rtt / 2, otherwise: continue}
  - possible_if: {that: sent.resent > 0 and sent.timeouts.count == 0, reason: the SACKs bring no fast retransmit}
  - let: {hole: seg(last - 2), above: seg(last - 1)}
  - possible_if: {that: original(above).time - original(hole).time < rtt / 8 and out.resent > 0, reason: RACK may find the hole lost}
  - inject: {sack: [above, seg(2)..seg(last - 3)], released: out}
  - check: {clause: rfc6675/4-is-lost, what: resent on one SACK above the hole, that: out.resent == 0}
