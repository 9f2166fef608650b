format: 1
title: The ACK of the rest of a retransmitted segment gives no sample
steps:
  - use: settled-rto
  - repeat: 3
    do:
      - use: lost-segment
      - inject: {ack: data.end - 100 bytes, after: 0.4 * rto_behind(floor_rto)}
      - inject: {ack: data.end, after: 0.4 * rto_behind(floor_rto)}
      # A sample ends the backoff.
      - use: round-trip
  - use: lost-segment
  - applies_if: {that: sent.probes.count == 0, reason: a probe has restarted the timer}
  - check: {clause: rfc6298/3, what: the RTO after three late ACKs in two parts, that: waited <= latest(1.3 * floor_rto + tick)}
control:
  - use: settled-rto
  - repeat: 3
    do:
      - use: lost-segment
      - inject: {ack: data.end, after: 0.8 * rto_behind(floor_rto)}
      - use: round-trip
  - use: lost-segment
  - applies_if: {that: waited <= latest(1.3 * floor_rto + tick), reason: the RTO rises after whole ACKs too}
