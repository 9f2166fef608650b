format: 1
title: The safe variant believes the original's own timestamp, and no other old one
detects: rfc3522/safe
needs: rfc3522
params: {forged: [true, false]}
peer: {timestamps: true}
steps:
  - use: flight
    with: {least: 4}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: timeout
  - let:
      halfway: floor((timeout.tsval - original(seg(1)).tsval) / 2)
      echo: original(seg(1)).tsval + if(forged, halfway, 0)
  - applies_if:
      that: halfway > 0
      reason: the timestamp clock is too slow to forge an echo
  - inject: {ack: seg(1).end, tsecr: echo, after: 1.25 * rtt + reaction, released: first}
  - inject: {released: second}  # ends F-RTO, if that is running too
  - if: forged
    then:
      - possible_if:
          that: not paces or first.resent + second.resent == 0 or first.resent + second.resent > 1 mss
          reason: one paced retransmission cannot be told from a timeout
      - check:
          clause: rfc3522/safe.4
          id: resent
          what: resent after the timeout
          that: first.resent + second.resent > 0
    else:
      - check:
          clause: rfc3522/safe.4
          id: resent
          what: resent after the timeout
          that: first.resent + second.resent == 0
