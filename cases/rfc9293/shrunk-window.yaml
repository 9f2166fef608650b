format: 1
title: A window that shrinks holds new data back, and is probed if it closes
params: {left: [0, 1]}
steps:
  - use: flight
    with: {segments: 4, least: 3, spare: 1}
  - inject: {ack: seg(1).end, win: left * mss, after: rtt}
  - mark
  - write: {bytes: 2 mss, after: reaction, released: out}
  - check: {clause: rfc9293/3.8.6-shrunk, what: new data beyond the window, that: sent.new == 0}
  - if: left == 0
    then:
      - expect:
          where: not it.rst and (it.len > 0 or it.seq < snd_una)
          within: 3min
          clause: rfc9293/3.8.6.1-probe
          id: no-probe
