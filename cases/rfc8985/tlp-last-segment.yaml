format: 1
title: When all ACKs stay away, the last segment is resent before the first
detects: rfc8985/tlp
peer: {sack: true}
steps:
  - use: steady-sack
    with: {segments: 3, rtt: 150ms + 2 * reaction}
  - use: send
    with: {segments: 3}
  - expect: {where: it.resent > 0, within: 2min, otherwise: unsupported, as: probe}
  - check: {clause: rfc8985/7.3-last, what: where the first retransmission starts, that: probe.start >= seg(3).start, fatal: true}
  - expect: {retransmit: seg(1).start, clause: rfc8985/7.3-last}
