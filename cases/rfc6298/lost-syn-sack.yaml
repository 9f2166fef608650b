format: 1
title: After a lost SYN, a tail loss probe may come early but the timeout waits 3 s
peer: {sack: true}
steps:
  - use: lost-syn
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - applies_if:
      that: second_syn.time - syn.time < earliest(3s)
      reason: the initial RTO is not under 3 s
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  # A probe may carry no more than the last byte.
  - expect: {retransmit: data.end - 1 bytes, as: first}
  - expect: {retransmit: data.end - 1 bytes, as: second}
  # A probe of a lone segment looks like its timeout. Without a sample RFC 8985 probes after 1 s,
  # so a later repeat whose wait is then doubled was the timeout.
  - let:
      wait1: first.time - data.time
      wait2: second.time - first.time
      doubled: wait2 >= earliest(2 * rto_behind(wait1)) and rto_behind(wait2) <= 2 * (wait1 + tick)
      timed_out: wait1 >= earliest(3s) or (wait1 > latest(1.2s) and doubled)
  - measure: {the first repeat was a probe: not timed_out}
  - check:
      clause: rfc6298/5.7
      id: wait
      what: the data's wait for its timeout
      that: if(timed_out, wait1, wait2) >= earliest(3s)
