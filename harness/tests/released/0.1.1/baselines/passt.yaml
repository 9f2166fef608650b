# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/3-cwnd
    cause: the data in the network in the first slow start
    verdict: fail
    example: rfc5681/slight-reordering
  - clause: rfc5681/3-evidence
    cause: a retransmission of a later segment
    verdict: fail
    example: rfc5681/slight-reordering
  - clause: rfc5681/3.1-initial-size
    cause: the first flight
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=false]"
  - clause: rfc5681/3.1-loss-window
    cause: "the data sent on a timeout, before any ACK"
    verdict: fail
    example: rfc5681/short-segment-timeout
  - clause: rfc6298/5.5
    cause: the wait before a further timeout of data
    verdict: fail
    example: rfc6298/steep-backoff
known:
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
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
  rfc5681/count-restarts:
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
  "rfc5681/duplicates-after-close[own=false]":
    verdict: unsupported
  "rfc5681/duplicates-after-close[own=true]":
    verdict: unsupported
  "rfc5681/every-second-segment[pairs=12]":
    verdict: inconclusive
  "rfc5681/every-second-segment[pairs=2]":
    verdict: inconclusive
  rfc5681/fast-recovery:
    verdict: fail
    clauses: {rfc5681/3.2-one-segment: fail}
  "rfc5681/fast-retransmit[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
  "rfc5681/fast-retransmit[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
  rfc5681/filled-gap:
    verdict: unsupported
  rfc5681/gap:
    verdict: fail
    clauses: {rfc5681/4.2-above-gap: warn, rfc5681/4.2-one-ack: fail}
  rfc5681/go-back:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
  "rfc5681/halved[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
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
  "rfc5681/initial-segments[announced=4000bytes,mtu=9000]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
  rfc5681/initial-window:
    verdict: fail
    clauses: {rfc5681/3.1-initial-window: fail}
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: unsupported
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: unsupported
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: unsupported
  "rfc5681/odd-duplicates[old=false,fin=false,idle=true]":
    verdict: unsupported
  "rfc5681/odd-duplicates[old=false,fin=true,idle=false]":
    verdict: unsupported
  "rfc5681/odd-duplicates[old=true,fin=false,idle=false]":
    verdict: unsupported
  rfc5681/path-mtu:
    verdict: unsupported
  "rfc5681/real-timeout[timestamps=false]":
    verdict: unsupported
  "rfc5681/real-timeout[timestamps=true]":
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/restart-after-timeout:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
  rfc5681/second-loss:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/slight-reordering:
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
  rfc5681/small-flight:
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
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
    verdict: inconclusive
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: inconclusive
  rfc6298/backoff-fin:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  rfc6298/backoff-syn:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  rfc6298/backoff-syn-ack:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  rfc6298/collapse:
    verdict: unsupported
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/fin-after-duplicates:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  rfc6298/first-sample:
    verdict: inconclusive
  "rfc6298/initial-rto[passive=false]":
    verdict: inconclusive
  "rfc6298/initial-rto[passive=true]":
    verdict: inconclusive
  rfc6298/long-first-sample:
    verdict: inconclusive
  "rfc6298/lossy-link[sack=true]":
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
  rfc6298/lost-syn-sack:
    verdict: inconclusive
  rfc6298/lost-syn-timestamps:
    verdict: inconclusive
  "rfc6298/lost-syn[passive=false]":
    verdict: inconclusive
  "rfc6298/lost-syn[passive=true]":
    verdict: inconclusive
  rfc6298/maximum-rto:
    verdict: unsupported
  rfc6298/never-early:
    verdict: inconclusive
  rfc6298/rising-rtt:
    verdict: inconclusive
  "rfc6298/second-sample[factor=0.25]":
    verdict: inconclusive
  "rfc6298/second-sample[factor=2]":
    verdict: inconclusive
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
    verdict: inconclusive
  "rfc6298/timer-starts[passive=false,fin=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  "rfc6298/timer-starts[passive=true,fin=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  rfc6298/timer-stops:
    verdict: inconclusive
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
    verdict: fail
    clauses: {rfc7323/3.2-offered: fail}
  rfc7323/old-echoes:
    verdict: unsupported
  rfc7323/paws-wrap:
    verdict: unsupported
  "rfc7323/resent[fin=false]":
    verdict: unsupported
  "rfc7323/resent[fin=true]":
    verdict: unsupported
  "rfc7323/window-scale[passive=false,shift=15]":
    verdict: fail
    clauses: {rfc7323/2.3-scale: fail}
  "rfc7323/window-scale[passive=true,shift=15]":
    verdict: fail
    clauses: {rfc7323/2.3-scale: fail}
  rfc7765/few-segments:
    verdict: inconclusive
  rfc7765/oldest-segment:
    verdict: inconclusive
  "rfc7765/threshold[left=3]":
    verdict: inconclusive
  "rfc7765/threshold[left=4]":
    verdict: inconclusive
  "rfc7765/threshold[left=9]":
    verdict: inconclusive
  rfc7765/unsent-data:
    verdict: inconclusive
  "rfc9293/ack-of-unsent[closes=false]":
    verdict: fail
    clauses: {rfc5681/2-window: fail, rfc9293/3.10.7.4-ack: fail, rfc9293/3.4-bytes: fail}
  "rfc9293/ack-of-unsent[closes=true]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-ack: fail}
  "rfc9293/closed-again[closes=false]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  "rfc9293/closed-again[closes=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/closed-window:
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  "rfc9293/closing[first=false,crossing=false]":
    verdict: unsupported
  "rfc9293/closing[first=false,crossing=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  "rfc9293/closing[first=true,crossing=false]":
    verdict: inconclusive
  rfc9293/early-data:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-queue: warn, rfc9293/3.4-received: fail}
  rfc9293/fin-after-timeout:
    verdict: unsupported
  "rfc9293/fin-on-data[shrinks=false]":
    verdict: unsupported
  "rfc9293/fin-on-data[shrinks=true]":
    verdict: unsupported
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  "rfc9293/ignored-segments[corrupt=false,reset=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-sequence: fail}
  "rfc9293/ignored-segments[corrupt=false,reset=true]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-sequence: fail}
  "rfc9293/ignored-segments[corrupt=true,reset=false]":
    verdict: fail
    clauses: {rfc9293/3.1-corrupt: fail}
  rfc9293/later-timeout:
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=false]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: unsupported
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/patience:
    verdict: warn
    clauses: {rfc9293/3.8.3-data: warn}
  rfc9293/patience-syn:
    verdict: inconclusive
  rfc9293/port-unreachable:
    verdict: unsupported
  "rfc9293/repeated-segments[syn_ack=false,fin=false]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
  "rfc9293/repeated-segments[syn_ack=false,fin=true]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
  "rfc9293/repeated-segments[syn_ack=true,fin=false]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
  rfc9293/repeated-syn:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-syn: fail}
  rfc9293/resent-anywhere:
    verdict: inconclusive
  "rfc9293/resent-fin[last=false]":
    verdict: inconclusive
  "rfc9293/resent-fin[last=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  "rfc9293/resent-size[small=false]":
    verdict: unsupported
  "rfc9293/resent-size[small=true]":
    verdict: unsupported
  "rfc9293/reset-reported[open=false]":
    verdict: unsupported
  "rfc9293/reset-reported[open=true]":
    verdict: unsupported
  "rfc9293/shrunk-window[left=0]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
  "rfc9293/unacceptable-ack[old=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-ack: fail}
  "rfc9293/wrong-handshake[passive=false]":
    verdict: inconclusive
  "rfc9293/wrong-handshake[passive=true]":
    verdict: inconclusive
