format: 1
title: The same ACKs without timestamps do not show that the timeout was spurious
# This keeps a stack that never goes back to lost segments from being taken for Eifel.
detects: rfc3522
steps:
  - use: flight
    with: {least: 4}
  - use: timeout
  - inject: {ack: seg(1).end, after: rtt, released: first}
  - inject: {released: second}
  - check: {clause: rfc3522/step.4, id: resent, what: resent after the timeout, that: first.resent + second.resent > 0}
