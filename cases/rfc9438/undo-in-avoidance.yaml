format: 1
title: An undo in congestion avoidance does not bring slow start back
needs: rfc3708
peer: {mss: 250, sack: true}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show the window}
  - use: grow
    with: {segments: 30, rtt: 60ms + 2 * reaction, least: 24, spare: 30}
  - use: sack-loss
    with: {rtt: rtt}
  - inject: {ack: snd_max, after: 1.1 * rtt, released: out}
  - use: level-off
    with: {rtt: rtt}
  - mark
  - let: {before: flight}
  - use: sack-loss
    with: {rtt: rtt}
  - inject: {ack: snd_max, after: rtt / 4}
  - inject: {dsack: seg(1), released: out}
  - repeat: 2
    do:
      - use: round
        with: {rtt: rtt}
  - check: {clause: rfc9438/4.9.2-no-more, what: the flight two round trips later, that: flight <= 1.5 * before}
