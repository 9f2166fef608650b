format: 1
title: Resending a retransmission raises the counter again (examples 4, 5 and 10)
# In example 10 the first retransmission is only late. The draft undoes the recovery there, but that
# retransmission repaired a real loss, for which its own algorithm forbids an undo.
needs: [srd, lrd]
params:
  - {example: 4, holes: 1}
  - {example: 5, holes: 2}
  - {example: 10, holes: 1}
peer: {sack: true, echo: true}
steps:
  - use: echo-window
  - use: sacks
    with: {first: holes + 1, last: before / mss, rtt: rtt}
  - applies_if:
      that: resent == holes * mss
      reason: the stack waits for more SACKs than the example has
  - let: {first: last_copy(seg(1))}
  - inject: {sack: seg(2)..snd_max, answers: sent.last, after: rtt, released: out}
  - applies_if:
      that: carrying(out, seg(1).start).count == 1
      reason: the stack waits for more SACKs than the example has
  - let: {second: last_copy(seg(1))}
  - check:
      clause: srd/3.3-counter
      what: the second retransmission's counter
      that: option(second, 254, 0xEC01) != option(first, 254, 0xEC01)
      fatal: true
  - inject:
      ack: snd_max
      answers: if(example == 10, first, second)
      after: rtt
      released: out
  - use: regain
    with: {before: before, rtt: rtt}
  - check: {clause: srd/3.3-no-undo, id: regained, what: the flight regained, that: flight < before}
