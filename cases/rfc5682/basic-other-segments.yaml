format: 1
title: Window updates and data between the ACKs do not end F-RTO
params:
  - {carries: 0 bytes, opens_by: 1000 bytes}
  - {carries: 10 bytes, opens_by: 0 bytes}
peer: {window: 40000}
steps:
  - use: flight-with-room
  - use: timeout
  - inject: {len: carries, win: 40000 bytes + opens_by, after: rtt, released: before}
  - inject: {ack: seg(1).end, released: first}
  - inject: {len: carries, win: 40000 bytes + 2 * opens_by, released: between}
  - inject: {ack: seg(2).end, released: second}
  - check:
      clause: rfc5682/basic.other
      what: resent since the timeout
      that: before.resent + first.resent + between.resent + second.resent == 0
