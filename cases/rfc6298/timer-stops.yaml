format: 1
title: Once all is acknowledged, nothing is resent and the next segment gets a fresh timer
steps:
  - use: first-sample
  - silence: {for: 2 * r, of: data, clause: rfc6298/5.2}
  # A timer that was left running expires in another r.
  - use: lost-segment
  - use: own-rto
    with: {at_most: 3 * r}
  - check:
      clause: rfc6298/5.2
      what: the next segment's wait for its timeout
      that: waited >= earliest(rto)
