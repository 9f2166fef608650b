# Written by hand, with the words of a step as the cause.
format: 1
suite: 0.1.1
faults:
  - clause: rfc6298/5.7
    cause: the data's wait for its timeout
    verdict: fail
    reason: It does not fall back.
known: {}
