format: 1
title: A window is probed whenever data waits for it, and the backoff of one closing does not outlast it
params: {closes: [false, true]}
steps:
  - use: handshake
  - let: {first_wait: 0s}
  - for: closing
    to: 2
    do:
      - use: round-trip
      - inject: {win: 0, released: out}
      - write: {bytes: 1 mss, after: rtt}
      - if: closes and closing == 2
        then: [close]
      - let: {start: now}
      - for: n
        to: if(closing == 1, 3, 2)
        do:
          - expect:
              where: not it.rst and (it.len > 0 or it.seq < snd_una)
              within: 3min
              as: probe
              clause: rfc9293/3.8.6.1-probe
              id: no-probe
          - if: n == 1 and closing == 1
            then: [let: {first_wait: probe.time - start}]
          - if: n == 1 and closing == 2
            then:
              - check:
                  clause: rfc9293/3.8.6.1-first
                  what: the wait for the first probe of the second closing
                  that: probe.time - start <= latest(2.5 * (first_wait + tick) + 1s)
          - inject: {win: 0, after: 10ms}
      - if: closing == 1
        then:
          - inject: {win: 60000 bytes, released: out}
          - wait: {until: unsent == 0}
          - inject: {ack: snd_max, after: rtt}
          - use: round-trip
