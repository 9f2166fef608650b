# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc6298/5.5
    id: "rfc6298/5.5:syn"
    cause: the wait before a further timeout of a SYN
    verdict: fail
    example: rfc9293/patience-syn
    reason: The SYN is repeated every 3 s.
    seen:
      - by: 0.75 s under
        in: ["rfc5681/window-after-lost-syns[passive=false]", rfc6298/backoff-syn, "rfc9293/giving-up[open=false]",
          rfc9293/patience-syn]
      - check: "rfc6298/5.5@shared/backoff"
        by: 12.75 s under
        in: [rfc6298/backoff-syn]
      - check: "rfc6298/5.5@shared/backoff repeated"
        by: 3 times
        in: [rfc6298/backoff-syn]
  - clause: rfc9293/3.10.7.4-ack
    id: "rfc9293/3.10.7.4-ack:added-ack"
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: rfc6298/backoff-fin
    seen:
      - by: 0.5 s over
        in: ["3g-profile/spike", "3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]",
          "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", fast-timeout/acceptable-ack,
          fast-timeout/late-duplicates, "fast-timeout/window[early=0]", frto-2002/burst, frto-2002/burst-loss,
          frto-2002/halved, frto-2002/lost-retransmission, frto-2002/no-new-data, frto-2002/reordering,
          frto-2002/sudden-delay, "rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]",
          rapid-ack/allman-minimum, rapid-ack/miyake-duplicate, rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n,
          rapid-ack/miyake-two-segments, "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]",
          rfc3042/window-unchanged, rfc3522/no-timestamps, rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]",
          "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc5681/go-back, "rfc5681/real-timeout[timestamps=false]",
          "rfc5681/real-timeout[timestamps=true]", rfc5681/stretch-ack, rfc5681/threshold-after-timeout,
          rfc5681/threshold-held, "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          rfc5682/basic-bursts, rfc5682/basic-duplicate-first, rfc5682/basic-full-ack, rfc5682/basic-later-loss,
          rfc5682/basic-no-new-data, "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc6298/fast-retransmit-backoff, rfc6582/after-timeout,
          "rfc9293/finish[sack=false,lost=12,times=3]", "rfc9293/finish[sack=true,lost=12,times=3]"]
      - by: 0.5 s under
        in: [eifel-timer/restart, rfc6298/steep-backoff,
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]", rfc6582/timer,
          "rfc9293/giving-up[open=true]", rfc9293/patience]
      - by: 1 s over
        in: [rfc4015/adapted-timer, "rfc5681/halved[timeout=true]", rfc5681/loss-window, rfc5827/data-waiting,
          "rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]", rfc6298/backoff-fin, rfc6298/collapse,
          rfc6298/first-sample, rfc6298/karn, rfc6298/maximum-rto, rfc6298/probe-without-sack,
          "rfc6298/second-sample[factor=0.25]", rfc6298/timer-stops,
          "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]", rfc9293/fin-after-timeout,
          rfc9293/later-timeout, "rfc9293/resent-data[timestamps=false]", "rfc9293/resent-data[timestamps=true]",
          rfc9438/after-timeout, "rfc9438/decrease[timeout=true]"]
      - by: 1.5 s over
        in: ["rfc6298/idle-is-no-rtt[timestamps=false,closed=true]",
          "rfc6298/idle-is-no-rtt[timestamps=true,closed=true]"]
      - by: 2 s over
        in: [rfc6298/long-first-sample, "rfc6298/second-sample[factor=2]"]
      - by: 3 s under
        in: ["rfc9293/finish[sack=false,lost=1,times=3]", "rfc9293/finish[sack=false,lost=9,times=3]",
          "rfc9293/finish[sack=true,lost=1,times=3]", "rfc9293/finish[sack=true,lost=9,times=3]"]
      - check: "rfc9293/3.10.7.4-ack:added-ack extra segment"
        in: [eifel-timer/rtt-drops, eifel-timer/shock-absorber]
  - clause: rfc9293/3.10.7.4-sequence
    id: "rfc9293/3.10.7.4-sequence:added-ack"
    cause: what the stack sends when an ACK from outside its window arrives
    verdict: fail
    example: "rfc5681/timeout-in-recovery[sack=false]"
    seen:
      - check: "rfc9293/3.10.7.4-sequence:added-ack extra segment"
        in: [fast-timeout/late-duplicates, "fast-timeout/window[early=0]", frto-2002/lost-retransmission,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]"]
known:
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3.1-stretch-ack: fail}
    seen: {"rfc5681/3.1-stretch-ack:data-in-network-after-stretch-ack": 1000 bytes over}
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
    seen:
      "rfc5681/4.2-fills-gap@filled-gap": 1 under
      "rfc5681/4.2-fills-gap@filled-gap.2": 1 under
  rfc5681/idle:
    verdict: warn
    clauses: {rfc5681/4.1-restart: warn}
    seen: {"rfc5681/4.1-restart@idle": 6000 bytes over}
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
    seen: {"rfc5681/3.1-flight-size@threshold-from-flight": 15000 bytes over}
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: fail
    clauses: {rfc5681/3.1-flight-size: fail}
    seen: {"rfc5681/3.1-flight-size@threshold-from-flight": 7000 bytes over}
  rfc5681/threshold-held:
    verdict: warn
    clauses: {rfc5681/3.1-ssthresh-held: warn}
    seen: {"rfc5681/3.1-ssthresh-held@threshold-held": 5000 bytes under}
  "rfc5681/timeout-in-recovery[sack=false]":
    verdict: fail
    clauses: {rfc5681/4.3-lost-retransmission: fail}
    seen: {"rfc5681/4.3-lost-retransmission@timeout-in-recovery": 2000 bytes over}
  "rfc5681/timeout-in-recovery[sack=true]":
    verdict: fail
    clauses: {rfc5681/4.3-lost-retransmission: fail}
    seen: {"rfc5681/4.3-lost-retransmission@timeout-in-recovery": 2000 bytes over}
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
    seen: {"rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
    seen: {"rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over}
  rfc6298/ambiguous-fast-retransmit:
    verdict: unsupported
  rfc6298/duplicate-keeps-backoff:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
    seen:
      "rfc6298/5.5:data": 0.85 s under
      "rfc6298/5.5@duplicate-keeps-backoff": 0.85 s under
    reason: A duplicate ACK in the middle of a segment drops the backoff.
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
    seen: {"rfc6298/3@karn.2": 0.34 s over}
    reason: It samples the RTT of a retransmitted segment.
  rfc6298/long-first-sample:
    verdict: fail
    clauses: {rfc6298/2.2: fail}
    seen: {"rfc6298/2.2@long-first-sample": 0.6 s under}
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
    seen:
      "rfc6298/5.5:data": 2.95 s under
      "rfc9293/3.10.7.4-ack:never-resent": broken
  "rfc9293/fin-on-data[shrinks=true]":
    verdict: fail
    clauses: {rfc9293/3.4-fin: fail}
    seen: {"rfc9293/3.4-fin:end-of-segment": 500 bytes under}
  "rfc9293/giving-up[open=false]":
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
    seen: {"rfc9293/3.8.3-syn@giving-up": 161.25 s under}
  "rfc9293/ignored-segments[corrupt=false,reset=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-sequence: fail}
    seen: {"rfc9293/3.10.7.4-sequence@ignored-segments": broken}
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 2000 bytes over}
  rfc9293/patience-syn:
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
    seen: {"rfc9293/3.8.3-syn@patience-syn": broken}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
    seen: {"rfc9293/3.9.2.2-hard@port-unreachable": 4.35 s under}
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
  rfc9438/unused-window:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail, rfc5681/3.1-flight-size: fail}
    seen:
      "rfc5681/3-cwnd:data-in-network-after-recovery": 250 bytes over
      "rfc5681/3.1-flight-size:data-in-network-after-loss-in-small-flight": 250 bytes over
