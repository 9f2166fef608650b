# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc9293/3.7.1-mss
    cause: the data and options of a segment
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=true]"
known:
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
  "rfc5681/duplicates-after-close[own=false]":
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/odd-duplicates[old=false,fin=true,idle=false]":
    verdict: fail
    clauses: {rfc5681/2-duplicate-ack: fail}
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: warn
    clauses: {rfc5681/4.1-restart: warn}
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/slight-reordering:
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
    reason: Header prediction does not reset the count of duplicate ACKs.
  rfc5681/split-acks:
    verdict: warn
    clauses: {rfc5681/3.1-byte-counting: warn}
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
  rfc5681/threshold-held:
    verdict: warn
    clauses: {rfc5681/3.1-ssthresh-held: warn}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  rfc6298/backoff-syn:
    verdict: fail
    clauses: {rfc6298/2.5: fail}
    reason: The RTO is capped at 12 s.
  rfc6298/lost-syn-sack:
    verdict: unsupported
  rfc6298/lost-syn-timestamps:
    verdict: unsupported
  "rfc6298/lost-syn[passive=false]":
    verdict: unsupported
  "rfc6298/lost-syn[passive=true]":
    verdict: unsupported
  rfc6298/maximum-rto:
    verdict: fail
    clauses: {rfc6298/2.5: fail}
    reason: The RTO is capped at 12 s.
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
  rfc7323/not-offered:
    verdict: unsupported
  rfc7323/old-echoes:
    verdict: unsupported
  rfc7323/paws-wrap:
    verdict: unsupported
  "rfc7323/resent[fin=false]":
    verdict: unsupported
  "rfc7323/resent[fin=true]":
    verdict: unsupported
  "rfc7323/window-scale[passive=false,shift=15]":
    verdict: unsupported
  "rfc7323/window-scale[passive=false,shift=3]":
    verdict: unsupported
  "rfc7323/window-scale[passive=true,shift=15]":
    verdict: unsupported
  "rfc7323/window-scale[passive=true,shift=3]":
    verdict: unsupported
  "rfc9293/default-mss[passive=false]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
  "rfc9293/default-mss[passive=true]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  rfc9293/patience:
    verdict: fail
    clauses: {rfc6298/2.5: fail}
  rfc9293/patience-syn:
    verdict: fail
    clauses: {rfc6298/2.5: fail, rfc9293/3.8.3-syn: fail}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
  "rfc9293/reset-reported[open=false]":
    verdict: unsupported
  "rfc9293/reset-reported[open=true]":
    verdict: unsupported
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
  rfc9438/unused-window:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail, rfc5681/3.1-flight-size: fail}
