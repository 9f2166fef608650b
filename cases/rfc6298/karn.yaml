format: 1
title: The ACK of a retransmission gives no sample, and leaves the RTO backed off
steps:
  - use: handshake
    with: {rtt: 300ms}
  - use: lost-segment
  - let: {first: timeout.gap}
  - inject: {ack: data.end, after: 100ms}
  - use: lost-segment
  - let: {second: timeout.gap}
  - if: waited >= earliest(backed_off(rto_behind(first)))
    then:
      - check:
          clause: rfc6298/3
          what: the next segment's wait for its timeout
          that: waited >= earliest(backed_off(rto_behind(first)))
      - check:
          clause: rfc6298/5-keep-backoff
          id: wait
          what: the next segment's wait for its timeout
          that: waited >= earliest(backed_off(rto_behind(first)))
    else:
      # The backoff is gone, by a sample or without one. As samples, two late ACKs would raise the RTO.
      - repeat: 2
        do:
          - inject: {ack: data.end, at: timeout.time + 0.9 * rto_behind(second)}
          - use: lost-segment
      - check:
          clause: rfc6298/3
          what: the RTO after two late ACKs of retransmissions
          that: rto_behind(timeout.gap) <= max(first, second) + tick
          fatal: true
      - expect: {cause: timeout, as: again, otherwise: continue}
      - if: again.count > 0 and rto_behind(again.gap) > timeout.gap
        then:
          - check:
              clause: rfc6298/5-keep-backoff
              id: wait
              what: the next segment's wait for its timeout
              that: second >= earliest(backed_off(rto_behind(first)))
