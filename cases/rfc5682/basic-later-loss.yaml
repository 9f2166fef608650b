format: 1
title: After a spurious timeout, three duplicate ACKs start a fast retransmit
needs: rfc6582
steps:
  - use: flight-with-room
    with: {least: 6}
  - use: timeout
  - inject: {ack: seg(1).end, after: rtt, released: first}
  - inject: {ack: seg(2).end, released: second}
  - applies_if: {that: first.resent + second.resent == 0, reason: the timeout is not found spurious}
  - use: duplicates
    with: {rtt: rtt}
  - check: {clause: rfc5682/basic.3b-recover, what: resent on three duplicate ACKs, that: resent > 0}
