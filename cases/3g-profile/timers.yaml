format: 1
title: Neither a SYN nor data is resent within 4 s
detects: 3g-profile
needs: [rfc5682, rfc4015]
steps:
  - use: lost-syn
  - check:
      clause: 3g-profile/4.4-initial
      what: the wait for the second SYN
      that: second_syn.time - syn.time >= earliest(4s)
      fatal: true
  - use: round-trip
  - use: lost-segment
  - check: {clause: 3g-profile/4.4-minimum, what: the wait for a timeout, that: waited >= earliest(4s)}
