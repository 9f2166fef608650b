format: 1
title: A SACK of a segment from before the timeout shows that it was spurious
# Basic F-RTO takes that duplicate ACK for a sign of loss.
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
  # Segment 3 overtakes segment 2.
  - inject: {ack: seg(1).end, sack: untouched.end..untouched.end + 1 mss, released: second}
  - check:
      clause: rfc5682/sack.3b
      what: resent beyond the hole that the SACK shows
      that: carrying(second.retransmissions, untouched.end..snd_max).count == 0
control:
  - use: spares-the-flight
