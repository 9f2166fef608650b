format: 1
title: With segment 1 missing, SACKs segment 2, and times how much longer the stack waits than that one took
takes: {rtt: 200ms}
gives: [window]
steps:
  - inject: {sack: seg(2), at: original(seg(2)).time + rtt, as: sack}
  - expect: {retransmit: seg(1).start, as: again}
  - let:
      window: (again.time - original(seg(1)).time) - (sack.time - original(seg(2)).time)
