format: 1
title: After a timeout, acknowledges the original transmissions of the whole flight one by one
takes: {rtt: 100ms}
# What the stack resent in reaction, in bytes.
gives: [resent]
steps:
  - let: {delayed: snd_max, resent: 0 bytes}
  - wait: rtt
  - while: snd_una < delayed
    do:
      - if: uses_timestamps
        then:
          - inject:
              ack: min(snd_una + 1 mss, delayed)
              tsecr: original(snd_una)
              released: out
        else:
          - inject:
              ack: min(snd_una + 1 mss, delayed)
              released: out
      - let: {resent: resent + out.resent}
