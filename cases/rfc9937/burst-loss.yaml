format: 1
title: After a burst of losses, the flight is rebuilt at the pace of the ACKs
peer: {mss: 500, sack: true}
steps:
  - use: burst-loss
  - check: {clause: rfc9937/6.2-bound, what: sent on one SACK of three segments, that: first <= 4 mss}
  - check: {clause: rfc9937/6.2-bound, what: sent on three ACKs of one segment, that: by_acks <= 6 mss}
  - check: {clause: rfc9937/6.2-conservative, what: sent on SACKs of seven segments, that: first + by_sacks <= 7 mss}
  - check: {clause: rfc9937/6.2-safe, what: sent on three ACKs of one segment, that: by_acks >= 6 mss}
  - inject: {ack: snd_max, released: out}
  - check: {clause: rfc9937/6.4, what: the flight after the recovery, that: flight >= before / 2 - 1 mss}
