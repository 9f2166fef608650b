format: 1
title: The application is told of a reset
params: {open: [true, false]}
steps:
  - if: open
    then:
      - use: handshake
      - inject: {flags: R}
    else:
      - possible_if: {that: can_connect, reason: the stack only listens}
      - connect
      - expect: {flags: S}
      - inject: {flags: RA, seq: 0, ack: 1, after: 100ms}
  - error: {within: 2s, clause: rfc9293/3.8.3-report}
