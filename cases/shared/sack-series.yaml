format: 1
title: With the segments before `lowest` missing, SACKs those from first to last in one series
takes: {lowest: 2, first: 2, last: 4, step: 1}
# What the stack sent in reaction, in bytes.
gives: [released]
steps:
  - let: {earlier: sent.len, n: first - 1}
  - while: n < last
    do:
      - let:
          n: min(n + step, last)
      - inject: {sack: seg(lowest)..seg(n)}
  - settle
  - let: {released: sent.len - earlier}
