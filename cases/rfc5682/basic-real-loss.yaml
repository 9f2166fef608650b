format: 1
title: A duplicate as the second ACK shows that the timeout was real
# This also keeps a stack that never goes back to lost segments from being taken for F-RTO.
detects: rfc5682
steps:
  - use: flight-with-room
  - use: timeout
  - use: first-late-ack
    with: {rtt: rtt}
  - check: {clause: rfc5682/basic.2b, id: resent, what: resent on the first ACK, that: resent == 0, fatal: true}
  # Segments 2 to 10 were lost, so the first new segment arrives out of order.
  - inject: {ack: seg(1).end, after: rtt, released: second}
  - check:
      clause: rfc5682/basic.3a
      what: copies of segment 2 on the duplicate ACK
      that: carrying(second, untouched.start).count >= 1
