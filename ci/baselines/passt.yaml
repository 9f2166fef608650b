# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-in-first-slow-start"
    cause: the data in the network in the first slow start
    verdict: fail
    example: rfc5681/slight-reordering
    seen:
      - by: 1000 bytes over
        in: [rfc5681/slight-reordering, rfc5827/reduction, "rfc6298/granularity[window=65535,segments=100]",
          rfc9293/resent-anywhere]
      - by: 52 bytes over
        in: [rfc9438/unused-window]
  - clause: rfc5681/3-evidence
    id: "rfc5681/3-evidence:retransmission-of-later-segment"
    cause: a retransmission of a later segment
    verdict: fail
    example: rfc5681/slight-reordering
    seen:
      - by: 0 over
        in: ["rfc5681/odd-duplicates[old=false,fin=false,idle=true]"]
      - by: 2 under
        in: [rfc5681/slight-reordering, "rfc6298/lossy-link[sack=true]"]
  - clause: rfc5681/3.1-initial-size
    id: "rfc5681/3.1-initial-size:first-flight"
    cause: the first flight
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=false]"
    seen:
      - by: 1000 bytes over
        in: ["3g-profile/spike", dclor/before-any-sack, dclor/loss-in-the-stall, dclor/no-loss,
          "dclor/window[timeouts=1]", "dclor/window[timeouts=2]", "dclor/window[timeouts=3]", ecn-nonce/ecn-echo,
          ecn-nonce/fast-retransmit, "ecn-nonce/real-timeout[nonce=false]", "ecn-nonce/real-timeout[nonce=true]",
          ecn-nonce/spurious-timeout, ecn-nonce/wait-1, ecn-nonce/wait-2, ecn-nonce/wait-3,
          eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]", "eifel-2000/graded[timeouts=2]",
          "eifel-2000/graded[timeouts=3]", "eifel-2000/reordering[places=3]", "eifel-2000/reordering[places=6]",
          eifel-timer/scaled-gain, fast-timeout/acceptable-ack, fast-timeout/late-duplicates,
          "fast-timeout/window[early=0]", "fast-timeout/window[early=1]", "fast-timeout/window[early=2]",
          frto-2002/burst, frto-2002/halved, frto-2002/lost-retransmission, lrd/ascending, lrd/reordered-flight,
          lrd/second-reduction, rfc3042/no-more, rfc3042/nothing-new, rfc3042/two-segments, rfc3042/window-unchanged,
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3522/fast-retransmit, "rfc3708/all-duplicated[holes=1,dsacks=0]",
          "rfc3708/all-duplicated[holes=1,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block, rfc3708/lost-acks,
          rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc3708/second-recovery,
          rfc4015/ecn-echo, rfc4015/late-detection, rfc4015/not-idle, rfc4015/real-timeout,
          "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack, rfc4653/aggressive, rfc4653/careful,
          "rfc4653/growing-threshold[lt_f=1/2]", "rfc4653/growing-threshold[lt_f=2/3]", rfc4653/held-threshold,
          "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]", "rfc4653/pace[share=1/2]",
          "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]",
          rfc4653/reordering, rfc4653/second-hole, rfc4653/second-reordering, rfc4653/slow-start-back,
          "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=1/2,segments=18]",
          "rfc4653/threshold[lt_f=2/3,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=18]",
          "rfc4653/waits-longer[segments=24,least=9]", "rfc5681/avoidance[timeout=false,acked=1]",
          "rfc5681/avoidance[timeout=false,acked=2]", "rfc5681/avoidance[timeout=true,acked=1]",
          "rfc5681/avoidance[timeout=true,acked=2]", rfc5681/close-in-full-window, rfc5681/count-restarts,
          rfc5681/fast-recovery, rfc5681/go-back, "rfc5681/handshake-adds-nothing[passive=false]",
          "rfc5681/handshake-adds-nothing[passive=true]", rfc5681/idle, rfc5681/inflation,
          "rfc5681/initial-segments[announced=1000bytes,mtu=1500]", rfc5681/initial-window,
          rfc5681/limited-transmit-not-halved, rfc5681/loss-window, "rfc5681/real-timeout[timestamps=false]",
          "rfc5681/real-timeout[timestamps=true]", rfc5681/restart-after-request, rfc5681/second-loss,
          rfc5681/split-acks, rfc5681/stretch-ack, rfc5681/threshold-after-timeout,
          "rfc5681/threshold-from-flight[timeout=false]", "rfc5681/threshold-from-flight[timeout=true]",
          rfc5681/threshold-held, "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]",
          "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]", rfc5682/basic-full-ack,
          rfc5682/sack-full-ack, rfc5682/sack-within-recovery, "rfc6298/lossy-link[sack=false]",
          "rfc6298/lossy-link[sack=true]", "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]", rfc6582/add-back, rfc6582/after-timeout,
          "rfc6582/full-ack[short=0]", "rfc6582/full-ack[short=1]", rfc6582/large-partial-ack, rfc6582/partial-ack,
          rfc6582/partial-deflation, rfc6582/small-partial-acks, rfc6582/three-losses, rfc6582/timeout-in-recovery,
          rfc6582/timer, rfc6675/after-reordering, "rfc6675/after-timeout[recovering=false]",
          "rfc6675/after-timeout[recovering=true]", "rfc6675/all-blocks[together=false]",
          "rfc6675/all-blocks[together=true]", rfc6675/full-pipe, rfc6675/holes-first, rfc6675/last-holes,
          rfc6675/many-holes, rfc6675/new-data, rfc6675/next-recovery, "rfc6675/odd-blocks[dsack=false]",
          "rfc6675/odd-blocks[dsack=true]", rfc6675/order, rfc6675/pipe, rfc6675/reduction, rfc6675/rescue,
          rfc6675/sacked-data, rfc6675/two-holes, rfc6675/young-hole, rfc8985/in-recovery,
          "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", rfc9293/source-quench, srd/duplication, "srd/loss[example=11]",
          "srd/loss[example=1]", "srd/loss[example=7]", "srd/lost-retransmission[example=10,holes=1]",
          "srd/lost-retransmission[example=4,holes=1]", "srd/lost-retransmission[example=5,holes=2]",
          srd/reordering-and-loss, "srd/reordering[example=12]", "srd/reordering[example=13]",
          "srd/reordering[example=6]", srd/timeout, srd/two-losses]
      - by: 1400 bytes over
        in: ["rfc5681/initial-segments[announced=4000bytes,mtu=9000]"]
      - by: 1440 bytes over
        in: [rfc5681/path-mtu]
      - by: 1460 bytes over
        in: [rfc6928/first-flight, rfc6928/restart-after-loss]
      - by: 2000 bytes over
        in: ["rfc5681/initial-size[announced=100bytes,mtu=1500]"]
      - by: 226 bytes over
        in: [rfc3168/one-reduction, "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]",
          rfc9438/after-timeout, "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/idle,
          rfc9438/plateau, rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]"]
      - by: 500 bytes over
        in: [lrd/appendix-a, rfc5681/one-real-loss, rfc8985/second-reduction, rfc9937/burst-loss, rfc9937/catching-up,
          rfc9937/earlier-form, rfc9937/further-loss, rfc9937/sacked-before, rfc9937/second-recovery,
          "rfc9937/share[step=1]", "rfc9937/share[step=4]", rfc9937/spread, rfc9937/without-sack]
      - by: 50882 bytes over
        in: ["rfc5681/initial-size[announced=4000bytes,mtu=9000]"]
      - by: 536 bytes over
        in: ["rfc5681/initial-segments[announced=536bytes,mtu=1500]", "rfc9293/default-mss[passive=false]",
          "rfc9293/default-mss[passive=true]"]
  - clause: rfc5681/3.1-loss-window
    id: "rfc5681/3.1-loss-window:burst"
    cause: "the data sent on a timeout, before any ACK"
    verdict: fail
    example: rfc5681/short-segment-timeout
    seen:
      - by: 1000 bytes over
        in: [rfc5681/loss-window-fin, rfc6582/timer, rfc7765/oldest-segment, "rfc7765/threshold[left=3]",
          "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]", rfc7765/unsent-data,
          "rfc9293/finish[sack=false,lost=12,times=1]", "rfc9293/finish[sack=false,lost=12,times=3]",
          "rfc9293/finish[sack=true,lost=12,times=1]", "rfc9293/finish[sack=true,lost=12,times=3]"]
      - by: 11000 bytes over
        in: [rfc6582/after-timeout]
      - by: 2000 bytes over
        in: ["rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]"]
      - by: 2100 bytes over
        in: [rfc5681/short-segment-timeout]
      - by: 29000 bytes over
        in: ["3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", frto-2002/burst-loss, frto-2002/reordering,
          frto-2002/sudden-delay, "rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]",
          rapid-ack/allman-minimum, rapid-ack/miyake-duplicate, rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n,
          rapid-ack/miyake-two-segments, "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]",
          rfc3522/no-timestamps, rfc5682/basic-bursts, rfc5682/basic-duplicate-first, rfc5682/basic-later-loss,
          "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery]
      - by: 3000 bytes over
        in: [rfc4015/adapted-timer, rfc5827/data-waiting]
      - by: 31000 bytes over
        in: [fast-timeout/acceptable-ack, "fast-timeout/window[early=0]", "fast-timeout/window[early=1]",
          "fast-timeout/window[early=2]", frto-2002/lost-retransmission, "rfc5681/real-timeout[timestamps=false]",
          "rfc5681/real-timeout[timestamps=true]", rfc5682/basic-full-ack]
      - by: 35000 bytes over
        in: [frto-2002/burst]
      - by: 5000 bytes over
        in: ["rfc5681/threshold-from-flight[timeout=true]"]
      - by: 64535 bytes over
        in: ["3g-profile/spike", fast-timeout/late-duplicates, frto-2002/halved, rfc3042/window-unchanged,
          rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]",
          "rfc4015/spurious-timeout[timeouts=1]", "rfc4015/spurious-timeout[timeouts=2]",
          "rfc5681/avoidance[timeout=true,acked=1]", "rfc5681/avoidance[timeout=true,acked=2]", rfc5681/go-back,
          rfc5681/loss-window, rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc9293/ack-of-unsent[closes=false]"]
      - by: 65285 bytes over
        in: ["rfc5681/halved[timeout=true]", rfc9438/after-timeout, "rfc9438/decrease[timeout=true]"]
      - by: 9000 bytes over
        in: ["3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]", frto-2002/no-new-data,
          rfc5682/basic-no-new-data]
      - check: "rfc5681/3.1-loss-window@loss-window"
        by: 64535 bytes over
        in: [rfc5681/loss-window]
      - check: "rfc5681/3.1-loss-window@loss-window-fin"
        by: 1000 bytes over
        in: [rfc5681/loss-window-fin]
      - check: "rfc5681/3.1-loss-window@short-segment-timeout"
        by: 2100 bytes over
        in: [rfc5681/short-segment-timeout]
  - clause: rfc6298/5.5
    id: "rfc6298/5.5:data"
    cause: the wait before a further timeout of data
    verdict: fail
    example: rfc6298/steep-backoff
    seen:
      - by: 1.638051 s under
        in: [rfc6298/duplicate-keeps-backoff]
      - by: 1.737413 s under
        in: [rfc5682/basic-second-timeout]
      - by: 1.738022 s under
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]", rfc6298/collapse, rfc6298/karn,
          rfc6298/maximum-rto, rfc6298/steep-backoff, rfc9293/patience]
      - by: 1.738134 s under
        in: [eifel-timer/restart, "rfc9293/finish[sack=true,lost=12,times=3]"]
      - by: 1.738135 s under
        in: [rfc6298/restart-with-new-rto, "rfc9293/finish[sack=false,lost=12,times=3]"]
      - by: 1.738241 s under
        in: ["rfc9293/ack-of-unsent[closes=false]"]
      - check: "rfc6298/5.5@duplicate-keeps-backoff"
        by: 1.638051 s under
        in: [rfc6298/duplicate-keeps-backoff]
      - check: "rfc6298/5.5@shared/backoff"
        by: 12.21415 s under
        in: ["rfc6298/backoff-data[sack=true]"]
      - check: "rfc6298/5.5@shared/backoff"
        by: 12.214151 s under
        in: ["rfc6298/backoff-data[sack=false]"]
      - check: "rfc6298/5.5@shared/backoff repeated"
        by: 3 times
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]"]
known:
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
    seen: {"rfc5681/3-cwnd:data-in-network-in-slow-start-after-timeout": 1000 bytes over}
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
    seen: {"rfc5681/3.2-threshold@count-restarts": 12000 bytes over}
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
    seen: {"rfc5681/3.2-one-segment@fast-recovery": 4125599 bytes over}
  "rfc5681/fast-retransmit[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
    seen: {"rfc5681/3.2-threshold@fast-retransmit": 2 under}
  "rfc5681/fast-retransmit[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
    seen: {"rfc5681/3.2-threshold@fast-retransmit": 2 under}
  rfc5681/filled-gap:
    verdict: unsupported
  rfc5681/gap:
    verdict: fail
    clauses: {rfc5681/4.2-above-gap: warn, rfc5681/4.2-one-ack: fail}
    seen:
      "rfc5681/4.2-above-gap@gap": 1 under
      "rfc5681/4.2-one-ack@gap": 1 over
  rfc5681/go-back:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
    seen: {"rfc5681/3.1-ssthresh@go-back": 7022 bytes over}
  "rfc5681/halved[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
    seen: {"rfc5681/3.2-halve:flight": 32121 bytes over}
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
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 26000 bytes over}
  "rfc5681/initial-segments[announced=4000bytes,mtu=9000]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 57482 bytes over}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 13936 bytes over}
  rfc5681/initial-window:
    verdict: fail
    clauses: {rfc5681/3.1-initial-window: fail}
    seen: {"rfc5681/3.1-initial-window@initial-window": 20000 bytes over}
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
    seen: {"rfc5681/3-cwnd:data-in-network-after-recovery": 1000 bytes over}
  rfc5681/second-loss:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/slight-reordering:
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
    seen:
      "rfc5681/3-evidence:further-retransmission-of-segment": 1 under
      "rfc5681/3-evidence:retransmission-of-oldest-segment": 2 under
    unfinished: true
  rfc5681/small-flight:
    verdict: fail
    clauses: {rfc5681/3.2-threshold: fail}
    seen: {"rfc5681/3.2-threshold@small-flight": 6000 bytes over}
  rfc5681/split-acks:
    verdict: unsupported
  rfc5681/stretch-ack:
    verdict: unsupported
  rfc5681/threshold-after-timeout:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
    seen: {"rfc5681/3.1-ssthresh@threshold-after-timeout": 1053 bytes over}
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
    seen: {"rfc6298/5.1:never-resent": broken}
  rfc6298/backoff-syn:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:never-resent": broken}
  rfc6298/backoff-syn-ack:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:never-resent": broken}
  rfc6298/collapse:
    verdict: unsupported
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/fin-after-duplicates:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:never-resent": broken}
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
    seen:
      "rfc5681/3-evidence:further-retransmission-of-segment": 1 under
      "rfc5681/3-evidence:retransmission-of-oldest-segment": 2 under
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
    seen: {"rfc6298/5.1:never-resent": broken}
  "rfc6298/timer-starts[passive=true,fin=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:never-resent": broken}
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
    seen: {"rfc7323/3.2-offered@not-offered part 2": broken}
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
    seen: {"rfc7323/2.3-scale:flight": 249 bytes under}
  "rfc7323/window-scale[passive=true,shift=15]":
    verdict: fail
    clauses: {rfc7323/2.3-scale: fail}
    seen: {"rfc7323/2.3-scale:flight": 249 bytes under}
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
    seen:
      "rfc5681/2-window:end-of-segment": 65482 bytes over
      "rfc9293/3.10.7.4-ack:never-resent": broken
      "rfc9293/3.4-bytes:payload-of-segment": 1000 bytes over
  "rfc9293/ack-of-unsent[closes=true]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-ack: fail}
    seen: {"rfc9293/3.10.7.4-ack:never-resent": broken}
  "rfc9293/closed-again[closes=false]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
    seen: {"rfc9293/3.8.6.1-probe:no-probe": broken}
  "rfc9293/closed-again[closes=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
    seen: {"rfc9293/3.8.6.1-probe:no-probe": broken}
  rfc9293/closed-window:
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
    seen: {"rfc9293/3.8.6.1-probe:no-probe": broken}
  "rfc9293/closing[first=false,crossing=false]":
    verdict: unsupported
  "rfc9293/closing[first=false,crossing=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:fin": broken}
  "rfc9293/closing[first=true,crossing=false]":
    verdict: inconclusive
  rfc9293/early-data:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-queue: warn, rfc9293/3.4-received: fail}
    seen:
      "rfc9293/3.10.7.4-queue@early-data": 149 bytes under
      "rfc9293/3.4-received:what-an-ack-covers": broken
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
    seen: {"rfc9293/3.10.7.4-sequence@ignored-segments": broken}
  "rfc9293/ignored-segments[corrupt=false,reset=true]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-sequence: fail}
    seen: {"rfc9293/3.10.7.4-sequence@ignored-segments": broken}
  "rfc9293/ignored-segments[corrupt=true,reset=false]":
    verdict: fail
    clauses: {rfc9293/3.1-corrupt: fail}
    seen: {"rfc9293/3.1-corrupt@ignored-segments": broken}
  rfc9293/later-timeout:
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=false]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: unsupported
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 2000 bytes over}
  rfc9293/patience:
    verdict: warn
    clauses: {rfc9293/3.8.3-data: warn}
    seen: {"rfc9293/3.8.3-data@patience": broken}
  rfc9293/patience-syn:
    verdict: inconclusive
  rfc9293/port-unreachable:
    verdict: unsupported
  "rfc9293/repeated-segments[syn_ack=false,fin=false]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
    seen: {"rfc9293/3.10.7.4-reply@repeated-segments": broken}
  "rfc9293/repeated-segments[syn_ack=false,fin=true]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
    seen: {"rfc9293/3.10.7.4-reply@repeated-segments": broken}
  "rfc9293/repeated-segments[syn_ack=true,fin=false]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
    seen: {"rfc9293/3.10.7.4-reply@repeated-segments": broken}
  rfc9293/repeated-syn:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-syn: fail}
    seen: {"rfc9293/3.10.7.4-syn@repeated-syn": broken}
  rfc9293/resent-anywhere:
    verdict: inconclusive
  "rfc9293/resent-fin[last=false]":
    verdict: inconclusive
  "rfc9293/resent-fin[last=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen: {"rfc6298/5.1:fin": broken}
    unfinished: true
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
    seen: {"rfc9293/3.8.6.1-probe:no-probe": broken}
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
  "rfc9293/unacceptable-ack[old=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-ack: fail}
    seen: {"rfc9293/3.10.7.4-ack:never-resent": broken}
  "rfc9293/wrong-handshake[passive=false]":
    verdict: inconclusive
  "rfc9293/wrong-handshake[passive=true]":
    verdict: inconclusive
