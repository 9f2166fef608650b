# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: [lrd, rfc6582, rfc6675, rfc6928, rfc8985, rfc8985/tlp]
faults:
  - clause: rfc5681/3-cwnd
    cause: "the data in the network after a loss, without CUBIC"
    verdict: fail
    example: "rfc6582/full-ack[short=1]"
  - clause: rfc5681/3-cwnd
    cause: the data in the network after a recovery
    verdict: fail
    example: "rfc3708/all-duplicated[holes=1,dsacks=0]"
  - clause: rfc5681/3-cwnd
    cause: the data in the network in fast recovery
    verdict: fail
    example: rfc9937/earlier-form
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
    verdict: unsupported
    reason: RACK reduces the window only when a recovery begins.
  "rfc5681/avoidance[timeout=false,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=false,acked=2]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=2]":
    verdict: unsupported
  "rfc5681/halved[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  "rfc5681/initial-segments[announced=1000bytes,mtu=1500]":
    verdict: unsupported
  "rfc5681/initial-segments[announced=4000bytes,mtu=9000]":
    verdict: fail
    clauses: {rfc5681/3.1-initial-size: fail}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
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
  rfc5681/one-real-loss:
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
  rfc5681/path-mtu:
    verdict: unsupported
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
  rfc6675/many-holes:
    verdict: warn
    clauses: {rfc6675/4-pipe: warn}
  rfc6675/two-sacks:
    verdict: unsupported
  rfc6928/restart-after-loss:
    verdict: warn
    clauses: {rfc6928/2-restart: warn}
  "rfc8985/dsack-rounds[rounds=1]":
    verdict: warn
    clauses: {rfc8985/6.2-dsack: warn}
  "rfc8985/dsack-rounds[rounds=7]":
    verdict: warn
    clauses: {rfc8985/6.2-dsack: warn}
  rfc8985/second-reduction:
    verdict: warn
    clauses: {rfc8985/3.4-twice: warn}
  "rfc8985/timeout[young=true]":
    verdict: warn
    clauses: {rfc8985/6.3-young: warn}
  rfc8985/tlp-before-timeout:
    verdict: warn
    clauses: {rfc8985/7.2-rto: warn}
  rfc8985/tlp-needs-a-sample:
    verdict: unsupported
  "rfc8985/tlp-new-data[room=true]":
    verdict: warn
    clauses: {rfc8985/7.3-new: warn}
  "rfc8985/tlp-repair[dsack=false,duplicate=false]":
    verdict: warn
    clauses: {rfc8985/7.4.2-loss: warn}
  rfc8985/window-narrows:
    verdict: unsupported
  "rfc9293/giving-up[open=false]":
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
  rfc9293/old-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/patience-syn:
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
