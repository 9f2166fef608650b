format: 1
title: Lets the retransmission timer expire, and then gives the stack more data to send
takes: {more: 20 mss}
gives: [timeout]
steps:
  - expect: {cause: timeout, as: timeout}
  - if: more > 0
    then:
      - write: more
