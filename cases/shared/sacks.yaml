format: 1
title: SACKs the segments from first to last one at a time, as one growing block
takes: {first: 2, last: 4, rtt: 100ms}
gives: [new, resent]
steps:
  - let: {new: 0 bytes, resent: 0 bytes}
  - for: n
    from: first
    to: last
    do:
      - inject: {sack: seg(first)..seg(n), at: original(seg(n)).time + rtt, released: out}
      - let: {new: new + out.new, resent: resent + out.resent}
