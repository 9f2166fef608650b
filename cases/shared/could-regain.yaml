format: 1
title: Ends the case where a flight below the old one does not show that the window stayed reduced
takes: {before: 12 mss}
steps:
  - possible_if: {that: not other_control, reason: this congestion control regains its flight in any case}
  - possible_if:
      that: flight >= before or not grows_slowly
      reason: the stack's slow start is too slow to regain its flight in any case
  # Window validation (RFC 7661) passes over the ACKs that come while paced segments wait.
  - possible_if:
      that: flight >= before or flight <= if(paces, 0.75 * before, before) - 1 mss
      reason: the flight is neither regained nor clearly reduced
