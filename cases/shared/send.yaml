format: 1
title: With nothing outstanding, puts so many segments in flight, and marks the first
takes: {segments: 2}
steps:
  - mark
  - write: {bytes: segments * mss, released: out}
  - possible_if: {that: unsent == 0, reason: the stack's window is too small for the case}
