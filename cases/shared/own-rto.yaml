format: 1
title: Just after a first timeout, waits for the second, to learn the RTO that the stack had
# A case about running the timer can so avoid blaming it for a wrongly computed RTO.
takes: {at_most: 60s}
gives: [rto]
steps:
  - let: {first: now}
  - expect: {cause: timeout, as: second}
  - let:
      rto: min(at_most, rto_behind(second.time - first) / 2)
