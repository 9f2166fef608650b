format: 1
title: A SACK of the new segments shows that the timeout was real
detects: rfc5682/sack
peer: {sack: true}
steps:
  - use: flight-with-room
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: timeout
  - use: first-late-ack
    with: {rtt: rtt}
  - check: {clause: rfc5682/sack.2b, id: resent, what: resent on the first ACK, that: resent == 0, fatal: true}
  - check: {clause: rfc5682/sack.2b, id: new-data, what: new data on the first ACK, that: first.new > 0, fatal: true}
  - inject: {ack: seg(1).end, sack: first.data.first, after: rtt, released: second}
  - check:
      clause: rfc5682/sack.3a
      what: copies of segment 2 on the SACK
      that: carrying(second, untouched.start).count >= 1
