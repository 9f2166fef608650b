format: 1
title: Two advancing ACKs after a timeout show that it was spurious
# Without timestamps, and with the first ACK a whole RTT late, no other detector has anything to go on.
detects: rfc5682
steps:
  - use: flight-with-room
  - use: timeout
  - if: paces
    then:
      # A pacer may go on with the old flight while the stack waits, so the second ACK follows at once.
      - inject: {ack: seg(1).end, after: rtt}
      - inject: {ack: seg(2).end, released: second}
      - assume:
          that: sent.released.resent == second.resent or sent.released.data.first.resent > 0
          reason: the second ACK came too late
      - check: {clause: rfc5682/basic.2b, what: new data on the two ACKs, that: sent.released.new > 0, fatal: true}
      - check: {clause: rfc5682/basic.3b, what: resent on the two ACKs, that: sent.released.resent == 0}
    else:
      - inject: {ack: seg(1).end, after: rtt, released: first}
      - check: {clause: rfc5682/basic.2b, id: resent, what: resent on the first ACK, that: first.resent == 0, fatal: true}
      - check: {clause: rfc5682/basic.2b, what: new data on the first ACK, that: first.new > 0, fatal: true}
      - inject: {ack: seg(2).end, released: second}
      - check: {clause: rfc5682/basic.3b, what: resent on the second ACK, that: second.resent == 0}
control:
  - use: spares-the-flight
