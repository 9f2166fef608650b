format: 1
title: A stack with another congestion control backs off all the same
detects: rfc9293/other-control
steps:
  - applies_if: {that: other_control, reason: no setting or claim names one}
  - use: handshake
  - use: lost-segment
  - expect: {cause: timeout, clause: rfc9293/3.8.2-other, as: second}
  - check:
      clause: rfc9293/3.8.2-other
      what: the wait for the second timeout
      that: second.gap >= earliest(backed_off(rto_behind(timeout.gap)))
