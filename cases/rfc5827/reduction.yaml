format: 1
title: An early retransmission reduces the window like any other
needs: rfc5827
steps:
  - use: flight
    with: {segments: 3}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - applies_if: {that: resent > 0, reason: the stack makes no early retransmission here}
  - inject: {ack: snd_max, after: rtt, released: out}
  - write: {bytes: 20 mss, after: reaction, released: out}
  - check: {clause: rfc5681/3.2-halve, what: the next flight, that: flight <= 3 mss, unless: rfc9438}
