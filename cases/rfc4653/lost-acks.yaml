format: 1
title: One ACK that SACKs four segments releases as much as four ACKs
params:
  - {needs: rfc4653/careful, segments: 2}
  - {needs: rfc4653/aggressive, segments: 4}
peer: {sack: true}
steps:
  - use: full-window
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - inject: {sack: seg(2)..seg(5), at: original(seg(5)).time + rtt, released: out}
  - check: {clause: rfc4653/E.5, what: new data on that ACK, that: out.new == segments * mss}
