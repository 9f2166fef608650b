format: 1
title: A timeout resends the oldest unacknowledged segment, even after a tail loss probe
params: {sack: [false, true]}
peer: {sack: sack}
steps:
  - use: flight
    with: {segments: 4}
  - inject: {ack: seg(1).end, after: rtt}
  - expect: {cause: timeout, clause: rfc6298/5.1, id: never-resent, as: timeout}
  - measure: {tail loss probes: sent.probes.count}
  - check:
      clause: rfc6298/5.4
      what: the first byte resent
      that: timeout.start == seg(2).start
