format: 1
title: Acknowledges whole rounds until slow start has ended, or the flight has passed the `most`
takes: {rtt: 100ms, most: 60 mss}
# The first flight that a round does not add much to.
gives: [kept]
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show where slow start ends}
  - let: {kept: 0 bytes}
  - while: (kept == 0 or flight - kept > min(2 mss, 0.4 * kept)) and kept <= most
    do:
      - let: {kept: flight}
      - use: round
        with: {rtt: rtt}
      - assume: {that: flight > 0, reason: the stack has stopped sending}
