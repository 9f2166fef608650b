format: 1
title: Between the first ACK and the second, nothing more is resent
steps:
  - use: flight-with-room
  - use: timeout
  - inject: {ack: seg(1).end, after: rtt, released: first}
  - check: {clause: rfc5682/basic.2b, id: resent, what: resent on the first ACK, that: first.resent == 0}
