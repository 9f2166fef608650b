format: 1
title: Ends the case unless a fraction of a round trip can be timed on this stack
steps:
  - possible_if:
      that: not paces and reaction <= 25ms and tick <= 10ms
      reason: the stack's pace or clock hides a fraction of a round trip
