format: 1
title: Probes of a closed window keep coming, and back off
steps:
  - use: handshake
  - write: 1 mss
  - expect: {new: 1 bytes}
  - inject: {ack: snd_max, win: 0, after: rtt}
  - write: {bytes: 1 mss, after: reaction, released: out}
  - let: {last: now, first_gap: 0s, gap: 0s}
  # Some stacks start from a floor of several seconds, and leave it only with the third wait.
  - for: n
    to: 8
    do:
      - if: n < 4 or (gap < 1.5 * first_gap and gap < 30s)
        then:
          - expect:
              where: not it.rst and (it.len > 0 or it.seq < snd_una)
              within: 3min
              as: probe
              clause: rfc9293/3.8.6.1-probe
              id: no-probe
          - let:
              gap: probe.time - last
              first_gap: if(n == 2, gap, first_gap)
              last: probe.time
          - inject: {win: 0, after: 10ms}
  - check:
      clause: rfc9293/3.8.6.1-backoff
      what: the last wait between two probes
      that: gap >= min(1.5 * first_gap, 30s)
