format: 1
title: Late ACKs of fast retransmits do not raise the RTO
steps:
  - use: settled-rto
  - repeat: 4
    do:
      - write: 1 mss
      - expect: {new: 1 mss, as: data}
      - use: duplicates
        with: {rtt: rtt}
      - applies_if: {that: resent > 0, reason: the stack makes no fast retransmit of a lone segment}
      - inject: {ack: snd_max, at: data.time + 0.8 * rto_behind(floor_rto)}
      # NewReno's next recovery needs an ACK beyond this one.
      - use: round-trip
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack's RTO fell on the way}
  - use: lost-segment
  - applies_if: {that: sent.probes.count == 0, reason: a probe has restarted the timer}
  - check: {clause: rfc6298/3, what: the RTO after four late ACKs, that: waited <= latest(1.3 * floor_rto + tick)}
