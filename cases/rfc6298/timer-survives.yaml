format: 1
title: The timer keeps running through a partial ACK, and through the peer's own data or FIN
params:
  - {acked: 1, carries: 0 bytes, closes: false}
  - {acked: 0, carries: 100 bytes, closes: false}
  - {acked: 0, carries: 0 bytes, closes: true}
steps:
  - use: flight
    with: {segments: 3}
  - if: closes
    then:
      - inject: {flags: FA, after: rtt}
    else:
      - inject: {ack: seg(acked).end, len: carries, after: rtt}
  - expect: {retransmit: seg(acked + 1), clause: rfc6298/5.1, id: never-resent}
