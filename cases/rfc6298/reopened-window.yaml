format: 1
title: Data that was in flight while the window closed and reopened is still sent again
steps:
  - use: flight
    with: {segments: 2}
  - inject: {win: 0, after: rtt}
  - inject: {ack: seg(1).end, after: 20ms}
  - inject: {win: 20 mss, after: 20ms}
  - expect: {retransmit: seg(2), clause: rfc6298/5.1, id: never-resent}
