format: 1
title: The third duplicate ACK causes a retransmission, and the first two do not
params: {passive: [false, true]}
steps:
  - use: flight
    with: {segments: 8, rtt: 300ms, passive: passive}
  # Segment 1 is lost, and each of the others brings a duplicate ACK.
  - wait: rtt
  - repeat: 2
    do:
      - inject: {ack: seg(1).start, released: out}
      - check:
          clause: rfc5681/3.2-threshold
          what: resent on the first or second duplicate ACK
          that: out.resent == 0
          fatal: true
  - applies_if: {that: sent.resent == 0, reason: the stack timed out within one RTT}
  - inject: {ack: seg(1).start, released: out}
  - check:
      clause: rfc5681/3.2-fast-retransmit
      what: copies of the missing segment on the third duplicate ACK
      that: carrying(out, seg(1).start).count >= 1
  - let: {duplicates: 3}
  - while: sent.resent == 0 and duplicates < 7
    do:
      - inject: {released: out}
      - let: {duplicates: duplicates + 1}
  - if: sent.resent > 0 and sent.timeouts.count == 0
    then:
      - measure: {duplicate ACK threshold: duplicates}
