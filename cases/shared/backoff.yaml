format: 1
title: Leaves a packet unanswered, and checks that its timeouts keep coming and back off
takes: {timeouts: 3}
steps:
  - expect: {cause: timeout, where: it.start <= snd_una, clause: rfc6298/5.1, id: never-resent, as: previous}
  # A tail loss probe, if there was one, restarted the timer.
  - let:
      first: previous.gap
      before: first
      rto: rto_behind(before)
  - for: n
    from: 2
    to: timeouts
    do:
      # A stack may give up after three timeouts, or after two in the handshake.
      - if: n > if(snd_una > 0, 3, 2)
        then:
          - expect: {cause: timeout, where: it.start <= snd_una, otherwise: continue, as: next}
        else:
          - expect: {cause: timeout, where: it.start <= snd_una, clause: rfc6298/5.6, as: next}
      - if: next.count > 0
        then:
          - let:
              waited: next.time - previous.time
              doubled: min(backed_off(rto), 60s)
          - measure: {backoff: floor(10 * waited / before + 0.5) / 10}
          # A long wait that has grown, and then falls short, may have met a cap. That is another rule.
          - if: waited >= earliest(doubled) or waited < 5s or rto_behind(waited) <= first + tick
            then:
              - check:
                  clause: rfc6298/5.5
                  what: the wait for the next timeout
                  that: waited >= earliest(doubled)
          - let:
              rto: max(doubled, rto_behind(waited))
              previous: next
              before: waited
