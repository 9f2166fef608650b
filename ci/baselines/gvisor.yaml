# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: [lrd, rfc6582, rfc6675]
faults:
  - clause: rfc5681/3-cwnd
    cause: the data in the network after a recovery
    verdict: fail
    example: "rfc3708/all-duplicated[holes=1,dsacks=0]"
  - clause: rfc5681/3.1-stretch-ack
    cause: the data in the network after a stretch ACK
    verdict: fail
    example: "rfc5681/avoidance[timeout=true,acked=1]"
  - clause: rfc9293/3.10.7.4-ack
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: rfc6298/lost-syn-sack
  - clause: rfc9293/3.10.7.4-old-ack
    cause: what the stack sends when an old ACK arrives
    verdict: warn
    example: rfc6298/lost-syn-sack
known:
  lrd/second-reduction:
    verdict: warn
    clauses: {lrd/6.2-reduce: warn}
    reason: RACK reduces the window only when a recovery begins.
  "rfc5681/avoidance[timeout=false,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=false,acked=2]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=2]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  "rfc5681/initial-size[announced=4000bytes,mtu=9000]":
    verdict: fail
    clauses: {rfc5681/3.1-initial-size: fail}
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/threshold-after-timeout:
    verdict: fail
    clauses: {rfc5681/3.1-avoidance: fail}
    reason: In congestion avoidance the window grows by a segment with each ACK.
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: unsupported
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
    reason: It samples the RTT of a retransmitted segment.
  rfc6298/long-first-sample:
    verdict: unsupported
  rfc6298/lost-syn-sack:
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    reason: The RTO is 1 s after a lost SYN.
  "rfc6298/lost-syn[passive=false]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    reason: The RTO is 1 s after a lost SYN.
  "rfc6298/lost-syn[passive=true]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    reason: The RTO is 1 s after a lost SYN-ACK.
  rfc6298/minimum-rto:
    verdict: warn
    clauses: {rfc6298/2.4: warn}
    reason: The least RTO is 200 ms.
  rfc6298/restart-with-new-rto:
    verdict: unsupported
  rfc6582/partial-deflation:
    verdict: warn
    clauses: {rfc6582/3.2-deflate: warn}
    reason: A partial ACK does not deflate the window.
  rfc6675/after-reordering:
    verdict: warn
    clauses: {rfc6675/5-is-lost: warn}
  rfc6675/many-holes:
    verdict: warn
    clauses: {rfc6675/4-pipe: warn}
  rfc6675/rescue:
    verdict: warn
    clauses: {rfc6675/4-rescue: warn}
  rfc9293/old-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/patience-syn:
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
  rfc9293/resent-anywhere:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
