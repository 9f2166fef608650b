format: 1
title: A fast retransmit for a real loss is not undone (examples 1, 7 and 11)
# In example 7 the original arrives an RTT after the retransmission. The draft calls the retransmission
# valid and then hints at an undo that its algorithm lacks. The case follows the algorithm.
params: {example: [1, 7, 11]}
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - use: late-originals
    with: {rtt: rtt}
  - let: {again: sent.retransmissions}
  - check:
      clause: srd/3.3-counter
      id: counter
      what: the retransmission's counter
      that: option(again, 254, 0xEC01) != option(original(seg(1)), 254, 0xEC01)
      fatal: true
  - if: example == 11
    then:
      - inject: {ack: seg(1).start, sack: seg(2)..seg(4), answers: again}
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: srd/3.3-no-undo, id: regained, what: the flight regained, that: flight < before}
  - if: example == 7
    then:
      - inject: {dsack: seg(1), answers: original(seg(1)), released: out}
      - check: {clause: srd/4-duplication, what: resent on the late original's DSACK, that: out.resent == 0}
