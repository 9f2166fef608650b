format: 1
title: Leaves a packet unanswered, and checks that its timeouts keep coming and back off
takes: {timeouts: 3}
steps:
  - let: {lost: last_copy(snd_una)}
  - expect: {retransmit: lost, cause: timeout, clause: rfc6298/5.1, as: previous}
  # A tail loss probe, if there was one, restarted the timer.
  - let:
      copies: carrying(sent, lost)
      before: previous.time - nth(copies, copies.count - 1).time
      rto: rto_behind(before)
  - repeat: timeouts - 1
    do:
      - expect: {retransmit: lost, clause: rfc6298/5.6, as: next}
      - let:
          waited: next.time - previous.time
          doubled: min(2 * rto, 60s)
      - measure: {backoff: floor(10 * waited / before + 0.5) / 10}
      - check:
          clause: rfc6298/5.5
          what: the wait for the next timeout
          that: waited >= earliest(doubled)
      - let:
          rto: max(doubled, rto_behind(waited))
          previous: next
          before: waited
