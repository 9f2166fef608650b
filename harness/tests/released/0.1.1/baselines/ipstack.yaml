# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/2-window
    cause: the end of a segment
    verdict: fail
    example: rfc3042/peer-window
  - clause: rfc5681/3-evidence
    cause: a further retransmission of a segment
    verdict: fail
    example: "rfc5681/duplicates-after-close[own=true]"
  - clause: rfc5681/3.1-initial-size
    cause: the first flight
    verdict: fail
    example: rfc5681/close-in-full-window
  - clause: rfc6298/5.1
    cause: the loss of a FIN
    verdict: fail
    example: rfc6298/fin-after-duplicates
  - clause: rfc6298/5.1
    cause: the loss of a SYN-ACK
    verdict: fail
    example: rfc6298/long-first-sample
  - clause: rfc6298/5.1
    cause: the loss of data
    verdict: fail
    example: rfc6298/minimum-rto
    reason: It has no retransmission timer.
  - clause: rfc9293/3.1-corrupt
    cause: what the stack sends when an ACK with a wrong checksum arrives
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
  - clause: rfc9293/3.10.7.4-ack
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]"
  - clause: rfc9293/3.10.7.4-old-ack
    cause: what the stack sends when an old ACK arrives
    verdict: warn
    example: rfc6582/three-losses
  - clause: rfc9293/3.10.7.4-sequence
    cause: what the stack sends when a reset from outside its window arrives
    verdict: fail
    example: rfc6298/minimum-rto
  - clause: rfc9293/3.10.7.4-sequence
    cause: what the stack sends when an ACK from outside its window arrives
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
  - clause: rfc9293/3.4-fin
    cause: the end of a segment
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
  - clause: rfc9293/3.7.1-mss
    cause: the data and options of a segment
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=true]"
  - clause: rfc9293/3.8.6.1-probe
    cause: a closed window with data waiting
    verdict: fail
    example: "rfc9293/closed-again[closes=false]"
known:
  "3g-profile/spike":
    verdict: inconclusive
  "3g-profile/timers":
    verdict: inconclusive
  "3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]":
    verdict: inconclusive
  "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]":
    verdict: inconclusive
  "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]":
    verdict: inconclusive
  dclor/before-any-sack:
    verdict: inconclusive
  dclor/no-loss:
    verdict: inconclusive
  dclor/reneging:
    verdict: inconclusive
  "dclor/window[timeouts=1]":
    verdict: unsupported
  "dclor/window[timeouts=2]":
    verdict: unsupported
  "dclor/window[timeouts=3]":
    verdict: unsupported
  ecn-nonce/ecn-echo:
    verdict: unsupported
  ecn-nonce/fast-retransmit:
    verdict: unsupported
  "ecn-nonce/real-timeout[nonce=false]":
    verdict: unsupported
  "ecn-nonce/real-timeout[nonce=true]":
    verdict: unsupported
  ecn-nonce/spurious-timeout:
    verdict: unsupported
  ecn-nonce/wait-1:
    verdict: unsupported
  ecn-nonce/wait-2:
    verdict: unsupported
  ecn-nonce/wait-3:
    verdict: unsupported
  eifel-timer/minimum:
    verdict: inconclusive
  eifel-timer/restart:
    verdict: inconclusive
  eifel-timer/rtt-drops:
    verdict: inconclusive
  eifel-timer/scaled-gain:
    verdict: inconclusive
  eifel-timer/self-training:
    verdict: inconclusive
  eifel-timer/self-training-backs-off:
    verdict: inconclusive
  eifel-timer/shock-absorber:
    verdict: inconclusive
  fast-timeout/late-duplicates:
    verdict: unsupported
  frto-2002/burst:
    verdict: inconclusive
  frto-2002/burst-loss:
    verdict: inconclusive
  frto-2002/halved:
    verdict: inconclusive
  frto-2002/lost-retransmission:
    verdict: inconclusive
  frto-2002/no-new-data:
    verdict: inconclusive
  frto-2002/reordering:
    verdict: inconclusive
  frto-2002/sudden-delay:
    verdict: inconclusive
  "rapid-ack/allman-half[share=0.4]":
    verdict: inconclusive
  "rapid-ack/allman-half[share=0.6]":
    verdict: inconclusive
  rapid-ack/allman-minimum:
    verdict: inconclusive
  rapid-ack/miyake-duplicate:
    verdict: inconclusive
  rapid-ack/miyake-full-ack:
    verdict: inconclusive
  rapid-ack/miyake-go-back-n:
    verdict: inconclusive
  rapid-ack/miyake-two-segments:
    verdict: inconclusive
  "rapid-ack/rapid-or-late[share=0.1]":
    verdict: inconclusive
  "rapid-ack/rapid-or-late[share=1.2]":
    verdict: inconclusive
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
  rfc3042/no-more:
    verdict: unsupported
  rfc3042/nothing-new:
    verdict: unsupported
  rfc3042/two-segments:
    verdict: unsupported
  rfc4015/adapted-timer:
    verdict: inconclusive
  rfc4015/real-timeout:
    verdict: inconclusive
  "rfc4015/saved-state[timeouts=1]":
    verdict: inconclusive
  "rfc4015/saved-state[timeouts=2]":
    verdict: inconclusive
  "rfc4015/spurious-timeout[timeouts=1]":
    verdict: inconclusive
  "rfc4015/spurious-timeout[timeouts=2]":
    verdict: inconclusive
  "rfc5681/avoidance[timeout=false,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=false,acked=2]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=1]":
    verdict: unsupported
  "rfc5681/avoidance[timeout=true,acked=2]":
    verdict: unsupported
  rfc5681/close-in-full-window:
    verdict: unsupported
  "rfc5681/duplicates-after-close[own=false]":
    verdict: warn
    clauses: {rfc5681/3.2-fast-retransmit: warn}
  rfc5681/fast-recovery:
    verdict: fail
    clauses: {rfc5681/3.2-one-segment: fail}
    reason: It resends on each duplicate ACK from the third on.
  "rfc5681/fast-retransmit[passive=false]":
    verdict: unsupported
  rfc5681/filled-gap:
    verdict: unsupported
  rfc5681/gap:
    verdict: warn
    clauses: {rfc5681/4.2-above-gap: warn}
  rfc5681/go-back:
    verdict: unsupported
  "rfc5681/halved[timeout=false]":
    verdict: unsupported
  "rfc5681/halved[timeout=true]":
    verdict: unsupported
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
    reason: It has no congestion window.
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
  rfc5681/limited-transmit-not-halved:
    verdict: unsupported
  rfc5681/loss-window:
    verdict: inconclusive
  rfc5681/loss-window-fin:
    verdict: inconclusive
  rfc5681/one-real-loss:
    verdict: unsupported
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/peer-window:
    verdict: fail
    clauses: {rfc5681/2-window: fail}
  "rfc5681/real-timeout[timestamps=false]":
    verdict: inconclusive
  "rfc5681/real-timeout[timestamps=true]":
    verdict: inconclusive
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/restart-after-timeout:
    verdict: inconclusive
  rfc5681/second-loss:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/short-segment-timeout:
    verdict: inconclusive
  rfc5681/slight-reordering:
    verdict: inconclusive
  rfc5681/split-acks:
    verdict: unsupported
  rfc5681/stretch-ack:
    verdict: inconclusive
  rfc5681/threshold-after-timeout:
    verdict: inconclusive
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: unsupported
  rfc5681/threshold-held:
    verdict: inconclusive
  "rfc5681/timeout-in-recovery[sack=false]":
    verdict: unsupported
  "rfc5681/timeout-in-recovery[sack=true]":
    verdict: unsupported
  "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]":
    verdict: unsupported
  "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]":
    verdict: unsupported
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: unsupported
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: inconclusive
  rfc5682/basic-bursts:
    verdict: inconclusive
  rfc5682/basic-duplicate-first:
    verdict: inconclusive
  rfc5682/basic-full-ack:
    verdict: inconclusive
  rfc5682/basic-no-new-data:
    verdict: inconclusive
  "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]":
    verdict: inconclusive
  "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]":
    verdict: inconclusive
  rfc5682/basic-real-loss:
    verdict: inconclusive
  rfc5682/basic-second-timeout:
    verdict: inconclusive
  rfc5682/basic-split-ack:
    verdict: inconclusive
  rfc5682/basic-spurious:
    verdict: inconclusive
  rfc5682/basic-waits:
    verdict: inconclusive
  rfc5682/basic-within-recovery:
    verdict: inconclusive
  rfc6298/ambiguous-fast-retransmit:
    verdict: inconclusive
  rfc6298/ambiguous-split-ack:
    verdict: inconclusive
  rfc6298/backoff-syn:
    verdict: unsupported
  rfc6298/collapse:
    verdict: inconclusive
  rfc6298/duplicate-keeps-backoff:
    verdict: inconclusive
  rfc6298/fast-retransmit-backoff:
    verdict: inconclusive
  rfc6298/first-sample:
    verdict: inconclusive
  "rfc6298/granularity[window=2000,segments=80]":
    verdict: unsupported
  "rfc6298/granularity[window=65535,segments=100]":
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
  "rfc6298/idle-is-no-rtt[timestamps=false,closed=false]":
    verdict: inconclusive
  "rfc6298/idle-is-no-rtt[timestamps=false,closed=true]":
    verdict: inconclusive
  "rfc6298/idle-is-no-rtt[timestamps=true,closed=false]":
    verdict: inconclusive
  "rfc6298/idle-is-no-rtt[timestamps=true,closed=true]":
    verdict: inconclusive
  "rfc6298/initial-rto[passive=false]":
    verdict: unsupported
  "rfc6298/initial-rto[passive=true]":
    verdict: inconclusive
  rfc6298/karn:
    verdict: inconclusive
  rfc6298/long-first-sample:
    verdict: inconclusive
  rfc6298/lost-syn-sack:
    verdict: inconclusive
  rfc6298/lost-syn-timestamps:
    verdict: inconclusive
  "rfc6298/lost-syn[passive=false]":
    verdict: unsupported
  "rfc6298/lost-syn[passive=true]":
    verdict: inconclusive
  rfc6298/maximum-rto:
    verdict: inconclusive
  rfc6298/minimum-rto:
    verdict: inconclusive
  rfc6298/never-early:
    verdict: inconclusive
  rfc6298/probe-without-sack:
    verdict: inconclusive
  "rfc6298/proportion[timestamps=false]":
    verdict: inconclusive
  "rfc6298/proportion[timestamps=true]":
    verdict: inconclusive
  rfc6298/restart-with-new-rto:
    verdict: inconclusive
  rfc6298/rising-rtt:
    verdict: inconclusive
  "rfc6298/second-sample[factor=0.25]":
    verdict: inconclusive
  "rfc6298/second-sample[factor=2]":
    verdict: inconclusive
  rfc6298/steep-backoff:
    verdict: inconclusive
  "rfc6298/timer-after-recovery[sack=false]":
    verdict: unsupported
  "rfc6298/timer-after-recovery[sack=true]":
    verdict: unsupported
  "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]":
    verdict: inconclusive
  "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]":
    verdict: inconclusive
  "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]":
    verdict: inconclusive
  "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]":
    verdict: inconclusive
  "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]":
    verdict: inconclusive
  rfc6298/timer-restarts:
    verdict: inconclusive
  "rfc6298/timer-starts[passive=false,fin=false]":
    verdict: unsupported
  "rfc6298/timer-starts[passive=false,fin=true]":
    verdict: unsupported
  rfc6298/timer-stops:
    verdict: inconclusive
  "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  "rfc6675/after-timeout[recovering=false]":
    verdict: unsupported
  "rfc6675/after-timeout[recovering=true]":
    verdict: unsupported
  "rfc6675/all-blocks[together=false]":
    verdict: unsupported
  "rfc6675/all-blocks[together=true]":
    verdict: unsupported
  rfc6675/full-pipe:
    verdict: unsupported
  rfc6675/holes-first:
    verdict: unsupported
  rfc6675/many-holes:
    verdict: unsupported
  rfc6675/new-data:
    verdict: unsupported
  rfc6675/next-recovery:
    verdict: unsupported
  "rfc6675/odd-blocks[dsack=false]":
    verdict: unsupported
  "rfc6675/odd-blocks[dsack=true]":
    verdict: unsupported
  rfc6675/order:
    verdict: unsupported
  rfc6675/pipe:
    verdict: unsupported
  rfc6675/reduction:
    verdict: unsupported
  rfc6675/rescue:
    verdict: unsupported
  rfc6675/sacked-data:
    verdict: unsupported
  rfc6675/two-holes:
    verdict: unsupported
  rfc6675/young-hole:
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
  rfc7323/not-offered:
    verdict: unsupported
  rfc7323/old-echoes:
    verdict: inconclusive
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
    verdict: unsupported
  "rfc9293/ack-of-unsent[closes=true]":
    verdict: unsupported
  "rfc9293/closing[first=false,crossing=false]":
    verdict: unsupported
  "rfc9293/closing[first=false,crossing=true]":
    verdict: unsupported
  "rfc9293/closing[first=true,crossing=false]":
    verdict: fail
    clauses: {rfc9293/3.4-bytes: fail}
  "rfc9293/default-mss[passive=false]":
    verdict: unsupported
  "rfc9293/default-mss[passive=true]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
  rfc9293/early-data:
    verdict: warn
    clauses: {rfc9293/3.10.7.4-overlap: warn}
  rfc9293/failed-route:
    verdict: unsupported
  rfc9293/fin-after-timeout:
    verdict: unsupported
  "rfc9293/fin-on-data[shrinks=false]":
    verdict: unsupported
  "rfc9293/fin-on-data[shrinks=true]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=1,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=1,times=3]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=12,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=12,times=3]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=9,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=false,lost=9,times=3]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=1,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=1,times=3]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=12,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=12,times=3]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=9,times=1]":
    verdict: unsupported
  "rfc9293/finish[sack=true,lost=9,times=3]":
    verdict: unsupported
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  "rfc9293/ignored-segments[corrupt=false,reset=false]":
    verdict: unsupported
  "rfc9293/ignored-segments[corrupt=false,reset=true]":
    verdict: unsupported
  "rfc9293/ignored-segments[corrupt=true,reset=false]":
    verdict: unsupported
  rfc9293/later-timeout:
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=false]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/many-timeouts:
    verdict: unsupported
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
  rfc9293/patience:
    verdict: inconclusive
  rfc9293/patience-syn:
    verdict: unsupported
  "rfc9293/peer-mss[passive=false,timestamps=false]":
    verdict: unsupported
  "rfc9293/peer-mss[passive=false,timestamps=true]":
    verdict: unsupported
  rfc9293/port-unreachable:
    verdict: unsupported
  "rfc9293/repeated-segments[syn_ack=false,fin=false]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
  "rfc9293/repeated-segments[syn_ack=false,fin=true]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
  "rfc9293/repeated-segments[syn_ack=true,fin=false]":
    verdict: unsupported
  "rfc9293/resent-data[timestamps=false]":
    verdict: inconclusive
  "rfc9293/resent-data[timestamps=true]":
    verdict: inconclusive
  "rfc9293/resent-fin[last=false]":
    verdict: inconclusive
  "rfc9293/resent-size[small=false]":
    verdict: inconclusive
  "rfc9293/resent-size[small=true]":
    verdict: inconclusive
  rfc9293/reset:
    verdict: inconclusive
  "rfc9293/reset-reported[open=false]":
    verdict: unsupported
  "rfc9293/reset-reported[open=true]":
    verdict: unsupported
  "rfc9293/shrunk-window[left=0]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
  rfc9293/soft-errors:
    verdict: unsupported
  rfc9293/source-quench:
    verdict: unsupported
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
  "rfc9293/unacceptable-ack[old=false]":
    verdict: unsupported
  "rfc9293/unacceptable-ack[old=true]":
    verdict: unsupported
  "rfc9293/wrong-handshake[passive=false]":
    verdict: inconclusive
  "rfc9293/wrong-handshake[passive=true]":
    verdict: inconclusive
  rfc9438/after-timeout:
    verdict: unsupported
  "rfc9438/decrease[timeout=false]":
    verdict: unsupported
  "rfc9438/decrease[timeout=true]":
    verdict: unsupported
  rfc9438/idle:
    verdict: unsupported
  rfc9438/plateau:
    verdict: unsupported
  rfc9937/burst-loss:
    verdict: unsupported
  rfc9937/catching-up:
    verdict: unsupported
  rfc9937/earlier-form:
    verdict: unsupported
  rfc9937/further-loss:
    verdict: unsupported
  rfc9937/sacked-before:
    verdict: unsupported
  rfc9937/second-recovery:
    verdict: unsupported
  "rfc9937/share[step=1]":
    verdict: unsupported
  "rfc9937/share[step=4]":
    verdict: unsupported
  rfc9937/spread:
    verdict: unsupported
  rfc9937/without-sack:
    verdict: unsupported
