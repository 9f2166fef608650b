format: 1
title: An advancing ACK that shows another hole starts the wait anew
needs: rfc4653/careful
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sacks
    with: {last: 5, rtt: rtt}
  - inject: {ack: seg(5).end, sack: seg(7), at: original(seg(7)).time + rtt, released: out}
  - use: sacks
    with: {first: 7, last: 10, rtt: rtt}
  - check:
      clause: rfc4653/T.4
      what: resent on four SACKs above the second hole
      that: sent.resent == 0
      fatal: true
  # T.3 sends one. The pipe is then three short of the saved flight, of which Careful sends two.
  - check: {clause: rfc4653/I.2, what: new data on the advancing ACK, that: out.new >= 3 mss}
