# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc6298/5.5
    cause: the wait before a further timeout of a SYN
    verdict: fail
    example: rfc9293/patience-syn
    reason: The SYN is repeated every 3 s.
  - clause: rfc9293/3.10.7.4-ack
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: rfc6298/backoff-fin
  - clause: rfc9293/3.10.7.4-sequence
    cause: what the stack sends when an ACK from outside its window arrives
    verdict: fail
    example: "rfc5681/timeout-in-recovery[sack=false]"
known:
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3.1-stretch-ack: fail}
  rfc2018/first-block:
    verdict: unsupported
  "rfc2018/other-blocks[timestamps=false]":
    verdict: unsupported
  "rfc2018/other-blocks[timestamps=true]":
    verdict: unsupported
  rfc2018/remaining-blocks:
    verdict: unsupported
  rfc2018/reneging-amid-acks:
    verdict: unsupported
  "rfc2018/reneging[segments=3]":
    verdict: unsupported
  "rfc2018/reneging[segments=8]":
    verdict: unsupported
  rfc2018/reordering:
    verdict: unsupported
  rfc5681/filled-gap:
    verdict: warn
    clauses: {rfc5681/4.2-fills-gap: warn}
  rfc5681/idle:
    verdict: warn
    clauses: {rfc5681/4.1-restart: warn}
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
  rfc5681/threshold-held:
    verdict: warn
    clauses: {rfc5681/3.1-ssthresh-held: warn}
  "rfc5681/timeout-in-recovery[sack=false]":
    verdict: fail
    clauses: {rfc5681/4.3-lost-retransmission: fail}
  "rfc5681/timeout-in-recovery[sack=true]":
    verdict: fail
    clauses: {rfc5681/4.3-lost-retransmission: fail}
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  rfc6298/ambiguous-fast-retransmit:
    verdict: unsupported
  rfc6298/duplicate-keeps-backoff:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
    reason: A duplicate ACK in the middle of a segment drops the backoff.
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
    reason: It samples the RTT of a retransmitted segment.
  rfc6298/long-first-sample:
    verdict: fail
    clauses: {rfc6298/2.2: fail}
  rfc6298/lost-syn-sack:
    verdict: unsupported
  rfc6298/lost-syn-timestamps:
    verdict: unsupported
  "rfc6298/lost-syn[passive=false]":
    verdict: unsupported
  "rfc6298/lost-syn[passive=true]":
    verdict: unsupported
  "rfc7323/echo-around-gap[original=false]":
    verdict: unsupported
  "rfc7323/echo-around-gap[original=true]":
    verdict: unsupported
  rfc7323/echo-delayed:
    verdict: unsupported
  rfc7323/echo-late-original:
    verdict: unsupported
  rfc7323/fresh-echoes:
    verdict: unsupported
  rfc7323/missing-timestamp:
    verdict: unsupported
  rfc7323/old-echoes:
    verdict: unsupported
  rfc7323/paws-wrap:
    verdict: unsupported
  "rfc7323/resent[fin=false]":
    verdict: unsupported
  "rfc7323/resent[fin=true]":
    verdict: unsupported
  "rfc9293/ack-of-unsent[closes=true]":
    verdict: fail
    clauses: {rfc6298/5.5: fail, rfc9293/3.10.7.4-ack: fail}
  "rfc9293/fin-on-data[shrinks=true]":
    verdict: fail
    clauses: {rfc9293/3.4-fin: fail}
  "rfc9293/giving-up[open=false]":
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
  "rfc9293/ignored-segments[corrupt=false,reset=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-sequence: fail}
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
  rfc9438/unused-window:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail, rfc5681/3.1-flight-size: fail}
