# This version neither backs off nor limits its window, which the monitors see in every timeout.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/3-cwnd
    cause: the data in the network after a recovery
    verdict: fail
    example: rfc9438/unused-window
  - clause: rfc5681/3-cwnd
    cause: the data in the network in fast recovery
    verdict: fail
    example: "rfc5681/fast-retransmit[passive=false]"
  - clause: rfc5681/3-cwnd
    cause: the data in the network in the first slow start
    verdict: fail
    example: "rfc6298/granularity[window=65535,segments=100]"
  - clause: rfc5681/3-evidence
    cause: a further retransmission of a segment
    verdict: fail
    example: rfc6582/after-timeout
  - clause: rfc5681/3-evidence
    cause: a retransmission of a later segment
    verdict: fail
    example: "rfc5681/fast-retransmit[passive=false]"
  - clause: rfc5681/3.1-flight-size
    cause: the data in the network after a loss in a small flight
    verdict: fail
    example: rfc6675/threshold
  - clause: rfc5681/3.1-initial-size
    cause: the first flight
    verdict: fail
    example: rfc5681/close-in-full-window
  - clause: rfc5681/3.1-loss-window
    cause: "the data sent on a timeout, before any ACK"
    verdict: fail
    example: rfc5681/short-segment-timeout
  - clause: rfc6298/5
    cause: the time from a transmission to its timeout
    verdict: fail
    example: rfc6298/long-first-sample
  - clause: rfc6298/5.5
    cause: the wait before a further timeout of a SYN
    verdict: fail
    example: rfc9293/patience-syn
  - clause: rfc6298/5.5
    cause: the wait before a further timeout of data
    verdict: fail
    example: "rfc7323/resent[fin=false]"
    reason: It does not back off.
  - clause: rfc9293/3.7.1-mss
    cause: the data and options of a segment
    verdict: fail
    example: "rfc9293/finish[sack=true,lost=1,times=1]"
  - clause: rfc9293/3.8.6.1-probe
    cause: a closed window with data waiting
    verdict: fail
    example: "rfc9293/closed-again[closes=false]"
known:
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
  "rfc2018/other-blocks[timestamps=false]":
    verdict: unsupported
  "rfc2018/other-blocks[timestamps=true]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=false,acked=1]":
    verdict: inconclusive
  "rfc5681/avoidance[timeout=false,acked=2]":
    verdict: inconclusive
  "rfc5681/avoidance[timeout=true,acked=1]":
    verdict: inconclusive
  "rfc5681/avoidance[timeout=true,acked=2]":
    verdict: inconclusive
  rfc5681/close-in-full-window:
    verdict: unsupported
  "rfc5681/duplicates-after-close[own=false]":
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
  rfc5681/fast-recovery:
    verdict: fail
    clauses: {rfc5681/3.2-one-segment: fail}
  rfc5681/go-back:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
  "rfc5681/halved[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
  "rfc5681/halved[timeout=true]":
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  rfc5681/idle:
    verdict: unsupported
  rfc5681/inflation:
    verdict: unsupported
  "rfc5681/initial-segments[announced=1000bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
  rfc5681/initial-window:
    verdict: fail
    clauses: {rfc5681/3.1-initial-window: fail}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  "rfc5681/odd-duplicates[old=false,fin=true,idle=false]":
    verdict: fail
    clauses: {rfc5681/2-duplicate-ack: fail}
  rfc5681/path-mtu:
    verdict: unsupported
  "rfc5681/real-timeout[timestamps=false]":
    verdict: unsupported
  "rfc5681/real-timeout[timestamps=true]":
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/restart-after-timeout:
    verdict: unsupported
  rfc5681/second-loss:
    verdict: fail
    clauses: {rfc5681/4.3-twice: fail}
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/slight-reordering:
    verdict: unsupported
  rfc5681/split-acks:
    verdict: unsupported
  rfc5681/stretch-ack:
    verdict: unsupported
  rfc5681/threshold-after-timeout:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: unsupported
  "rfc5681/timeout-in-recovery[sack=false]":
    verdict: unsupported
  "rfc5681/timeout-in-recovery[sack=true]":
    verdict: unsupported
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail, rfc6298/5.5: fail}
  rfc6298/backoff-fin:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
  rfc6298/backoff-syn-ack:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
  rfc6298/collapse:
    verdict: unsupported
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/first-sample:
    verdict: fail
    clauses: {rfc6298/2.2: fail}
  "rfc6298/granularity[window=2000,segments=80]":
    verdict: unsupported
  "rfc6298/initial-rto[passive=false]":
    verdict: warn
    clauses: {rfc6298/2.1: warn}
  "rfc6298/initial-rto[passive=true]":
    verdict: warn
    clauses: {rfc6298/2.1: warn}
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
  rfc6298/long-first-sample:
    verdict: unsupported
  rfc6298/lost-syn-sack:
    verdict: fail
    clauses: {rfc6298/5.7: fail}
  rfc6298/lost-syn-timestamps:
    verdict: fail
    clauses: {rfc6298/A: fail}
  "rfc6298/lost-syn[passive=false]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
  "rfc6298/lost-syn[passive=true]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
  rfc6298/maximum-rto:
    verdict: fail
    clauses: {rfc6298/2.5: fail}
  rfc6298/minimum-rto:
    verdict: warn
    clauses: {rfc6298/2.4: warn}
  rfc6298/never-early:
    verdict: unsupported
  rfc6298/restart-with-new-rto:
    verdict: unsupported
  "rfc6298/second-sample[factor=0.25]":
    verdict: fail
    clauses: {rfc6298/2.3: fail, rfc6298/2.3-gains: warn}
  "rfc6298/second-sample[factor=2]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]":
    verdict: unsupported
  rfc6298/timer-restarts:
    verdict: unsupported
  "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  "rfc7323/echo-around-gap[original=false]":
    verdict: warn
    clauses: {rfc7323/4.3-gap: warn}
  "rfc7323/echo-around-gap[original=true]":
    verdict: warn
    clauses: {rfc7323/4.3-gap: warn}
  rfc7323/echo-delayed:
    verdict: warn
    clauses: {rfc7323/4.3-delayed: warn}
  rfc7323/echo-late-original:
    verdict: fail
    clauses: {rfc7323/4.3-older: fail}
  rfc7323/fresh-echoes:
    verdict: unsupported
  "rfc7323/resent[fin=true]":
    verdict: fail
    clauses: {rfc6298/5.5: fail}
  "rfc9293/ack-of-unsent[closes=false]":
    verdict: fail
    clauses: {rfc5681/2-window: fail, rfc9293/3.10.7.4-ack: fail}
  "rfc9293/closing[first=false,crossing=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail, rfc9293/3.6-fin: fail}
  "rfc9293/closing[first=true,crossing=false]":
    verdict: fail
    clauses: {rfc6298/5.1: fail, rfc9293/3.6-fin: fail}
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=false]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
  "rfc9293/reset-reported[open=false]":
    verdict: unsupported
  "rfc9293/reset-reported[open=true]":
    verdict: unsupported
  "rfc9293/shrunk-window[left=0]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/too-big:
    verdict: warn
    clauses: {rfc9293/3.7.2-fit: warn}
  rfc9293/too-big-again:
    verdict: unsupported
