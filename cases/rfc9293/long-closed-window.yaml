format: 1
title: A window may stay closed for minutes, if the probes are answered
params: {outstanding: [false, true]}
slow: true
steps:
  - use: flight
    with: {segments: 2}
  - inject: {ack: "if(outstanding, seg(1).end, snd_max)", win: 0, after: rtt}
  - write: {bytes: 1 mss, after: reaction}
  - let:
      start: now
      until: now + if(lockstep, 20min, 110s)
  - for: n
    to: 20
    do:
      - if: now < until
        then:
          - expect:
              where: not it.rst and (it.len > 0 or it.seq < snd_una)
              within: 3min + 2 * (now - start)
              clause: rfc9293/3.8.6.1-probe
              id: no-probe
          - inject: {win: 0, after: 10ms}
control:
  - use: flight
    with: {segments: 2}
  - inject: {ack: "if(outstanding, seg(1).end, snd_max)", win: 0, after: rtt}
  - write: {bytes: 1 mss, after: reaction}
  - expect: {where: not it.rst and (it.len > 0 or it.seq < snd_una), within: 3min, otherwise: unsupported}
