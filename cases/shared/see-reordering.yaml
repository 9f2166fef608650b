format: 1
title: With nothing outstanding, lets one segment just overtake another
takes: {rtt: 200ms}
steps:
  - use: send
  - inject: {sack: seg(2), at: original(seg(2)).time + rtt}
  - inject: {ack: snd_max, released: out}
  - possible_if: {that: sent.resent == 0, reason: the stack resends on the first SACK}
