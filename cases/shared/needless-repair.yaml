format: 1
title: With nothing outstanding, holds up a segment until it is resent, and then acknowledges the original
takes: {rtt: 200ms, reported: true, by_timer: true}
gives: [window, copy]
steps:
  - use: send
  - use: reordering-window
    with: {rtt: rtt}
  - possible_if: {that: sent.timeouts.count == 0 or not by_timer, reason: the stack has no reordering timer}
  - let: {copy: seg(1)}
  - inject: {ack: snd_max, after: rtt / 4}
  - if: reported
    then: [inject: {dsack: copy, after: 3/4 * rtt, released: out}]
    else: [settle]
