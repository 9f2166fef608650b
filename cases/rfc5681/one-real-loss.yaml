format: 1
title: The window stays reduced if only one of two retransmissions was needless
needs: rfc6675
peer: {mss: 500, sack: true}
steps:
  - use: grow
    with: {segments: 24, rtt: 100ms + 2 * reaction, least: 20, spare: 4}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - wait: {at: last_copy(snd_max - 1 bytes).time + rtt}
  - use: sack-series
    with: {lowest: 3, first: 3, last: before / mss}
  - possible_if:
      that: sent.resent == 2 mss and sent.timeouts.count == 0
      reason: the SACKs do not make the stack resend just the two holes
  - inject: {ack: snd_max, after: 1.1 * rtt}
  - inject: {dsack: seg(2), released: out}
  - use: level-off
    with: {rtt: rtt}
  - check: {clause: rfc5681/3.2-halve, id: flight, what: the flight where slow start ends, that: kept <= 0.7 * (before + 2 mss) + 3 mss}
