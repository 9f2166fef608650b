# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/2-window
    id: "rfc5681/2-window:end-of-segment"
    cause: the end of a segment
    verdict: fail
    example: rfc3042/peer-window
    seen:
      - by: 1140 bytes over
        in: [ecn-nonce/ecn-echo, ecn-nonce/fast-retransmit, "ecn-nonce/real-timeout[nonce=false]",
          "ecn-nonce/real-timeout[nonce=true]", ecn-nonce/spurious-timeout, ecn-nonce/wait-1, ecn-nonce/wait-2,
          ecn-nonce/wait-3]
      - by: 1300 bytes over
        in: [rfc3042/peer-window]
      - by: 760 bytes over
        in: [rfc5681/slight-reordering]
      - by: 920 bytes over
        in: ["rfc6298/granularity[window=2000,segments=80]"]
  - clause: rfc5681/3-evidence
    id: "rfc5681/3-evidence:further-retransmission-of-segment"
    cause: a further retransmission of a segment
    verdict: fail
    example: "rfc5681/duplicates-after-close[own=true]"
    seen:
      - by: 0 over
        in: [frto-2002/lost-retransmission, "rfc5681/duplicates-after-close[own=true]",
          "rfc6298/granularity[window=65535,segments=100]", "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]", rfc6582/partial-ack, rfc6582/three-losses, rfc6582/timer,
          "rfc9293/finish[sack=false,lost=1,times=1]", "rfc9293/finish[sack=false,lost=1,times=3]",
          "rfc9293/finish[sack=true,lost=1,times=1]", "rfc9293/finish[sack=true,lost=1,times=3]",
          rfc9293/resent-anywhere]
  - clause: rfc5681/3.1-initial-size
    id: "rfc5681/3.1-initial-size:first-flight"
    cause: the first flight
    verdict: fail
    example: rfc5681/close-in-full-window
    seen:
      - by: 1000 bytes over
        in: [rfc5681/close-in-full-window]
      - by: 1460 bytes over
        in: ["3g-profile/spike", eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]",
          "eifel-2000/graded[timeouts=2]", "eifel-2000/graded[timeouts=3]", "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", fast-timeout/late-duplicates, frto-2002/halved, rfc3042/no-more,
          rfc3042/nothing-new, rfc3042/two-segments, rfc3042/window-unchanged, rfc3168/one-reduction,
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3522/fast-retransmit, "rfc3708/all-duplicated[holes=1,dsacks=0]",
          "rfc3708/all-duplicated[holes=1,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block, rfc3708/lost-acks,
          rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc4015/ecn-echo,
          rfc4015/late-detection, rfc4015/not-idle, rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]",
          "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack, rfc4653/aggressive, rfc4653/careful,
          "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]", "rfc4653/pace[share=1/2]",
          "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]",
          rfc4653/reordering, rfc4653/second-hole, rfc4653/slow-start-back, rfc5681/fast-recovery,
          "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]",
          "rfc5681/handshake-adds-nothing[passive=true]", "rfc5681/initial-segments[announced=1000bytes,mtu=1500]",
          rfc5681/initial-window, rfc5681/loss-window, rfc5681/one-real-loss, rfc5681/path-mtu, rfc5681/split-acks,
          rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]",
          "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]", "rfc6298/lossy-link[sack=false]",
          "rfc6298/lossy-link[sack=true]", rfc6675/pipe, rfc6928/first-flight, rfc6928/restart-after-loss,
          "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", "rfc9293/default-mss[passive=true]", rfc9293/source-quench,
          rfc9438/after-timeout, "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/plateau,
          rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]"]
      - by: 20 bytes over
        in: ["rfc5681/initial-segments[announced=536bytes,mtu=1500]"]
      - by: 940 bytes over
        in: [rfc6675/many-holes]
  - clause: rfc6298/5.1
    id: "rfc6298/5.1:fin"
    cause: the loss of a FIN
    verdict: fail
    example: rfc6298/fin-after-duplicates
    seen:
      - in: [rfc6298/backoff-fin, rfc6298/fin-after-duplicates, "rfc6298/timer-starts[passive=true,fin=true]",
          "rfc9293/closing[first=false,crossing=false]", "rfc9293/closing[first=false,crossing=true]",
          "rfc9293/resent-fin[last=false]"]
      - check: "rfc6298/5.1:never-resent"
        in: [rfc6298/backoff-fin, rfc6298/fin-after-duplicates, "rfc6298/timer-starts[passive=true,fin=true]"]
  - clause: rfc6298/5.1
    id: "rfc6298/5.1:syn-ack"
    cause: the loss of a SYN-ACK
    verdict: fail
    example: rfc6298/long-first-sample
    seen:
      - check: "rfc6298/5.1:never-resent"
        in: [rfc6298/backoff-syn-ack]
      - in: ["3g-profile/timers", "rfc5681/window-after-lost-syns[passive=true]", rfc6298/backoff-syn-ack,
          rfc6298/first-sample, "rfc6298/initial-rto[passive=true]", rfc6298/long-first-sample, rfc6298/lost-syn-sack,
          rfc6298/lost-syn-timestamps, "rfc6298/lost-syn[passive=true]", rfc6298/never-early, rfc6298/rising-rtt,
          "rfc6298/second-sample[factor=0.25]", "rfc6298/second-sample[factor=2]", rfc6298/timer-restarts,
          rfc6298/timer-stops, "rfc6928/one-lost-syn[passive=true]", rfc7765/few-segments]
  - clause: rfc6298/5.1
    id: "rfc6298/5.1:data"
    cause: the loss of data
    verdict: fail
    example: rfc6298/minimum-rto
    reason: It has no retransmission timer.
    seen:
      - in: ["3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]",
          "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", eifel-timer/minimum, eifel-timer/restart,
          eifel-timer/rtt-drops, eifel-timer/shock-absorber, fast-timeout/acceptable-ack,
          "fast-timeout/window[early=0]", "fast-timeout/window[early=1]", "fast-timeout/window[early=2]",
          frto-2002/burst-loss, frto-2002/lost-retransmission, frto-2002/no-new-data, frto-2002/reordering,
          frto-2002/sudden-delay, "rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]",
          rapid-ack/allman-minimum, rapid-ack/miyake-duplicate, rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n,
          rapid-ack/miyake-two-segments, "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]",
          rfc3042/window-unchanged, rfc3522/no-timestamps, rfc4015/adapted-timer, rfc4015/real-timeout,
          "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc5681/loss-window, rfc5681/loss-window-fin,
          "rfc5681/real-timeout[timestamps=false]", "rfc5681/real-timeout[timestamps=true]",
          rfc5681/restart-after-timeout, rfc5681/short-segment-timeout, rfc5681/stretch-ack,
          rfc5681/threshold-after-timeout, rfc5681/threshold-held, rfc5682/basic-bursts, rfc5682/basic-duplicate-first,
          rfc5682/basic-full-ack, rfc5682/basic-later-loss, rfc5682/basic-no-new-data,
          "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc5827/data-waiting, rfc6298/ambiguous-fast-retransmit,
          rfc6298/ambiguous-split-ack, "rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]",
          rfc6298/collapse, rfc6298/duplicate-keeps-backoff, rfc6298/fast-retransmit-backoff,
          "rfc6298/idle-is-no-rtt[timestamps=false,closed=false]",
          "rfc6298/idle-is-no-rtt[timestamps=false,closed=true]",
          "rfc6298/idle-is-no-rtt[timestamps=true,closed=false]", "rfc6298/idle-is-no-rtt[timestamps=true,closed=true]",
          rfc6298/karn, "rfc6298/lossy-link[sack=false]", "rfc6298/lossy-link[sack=true]", rfc6298/maximum-rto,
          rfc6298/minimum-rto, "rfc6298/oldest-segment[sack=false]", "rfc6298/oldest-segment[sack=true]",
          rfc6298/probe-without-sack, "rfc6298/proportion[timestamps=false]", "rfc6298/proportion[timestamps=true]",
          rfc6298/reopened-window, rfc6298/restart-with-new-rto, rfc6298/steep-backoff,
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-starts[passive=true,fin=false]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]",
          "rfc6298/timer-survives[acked=1,carries=0bytes,closes=false]", rfc6582/after-timeout, rfc6582/timer,
          rfc6928/restart-after-loss, rfc7323/old-echoes, rfc7765/oldest-segment, "rfc7765/threshold[left=3]",
          "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]", rfc7765/unsent-data,
          "rfc9293/closing[first=true,crossing=false]", "rfc9293/finish[sack=false,lost=12,times=1]",
          "rfc9293/finish[sack=false,lost=12,times=3]", "rfc9293/finish[sack=false,lost=9,times=1]",
          "rfc9293/finish[sack=false,lost=9,times=3]", "rfc9293/finish[sack=true,lost=12,times=1]",
          "rfc9293/finish[sack=true,lost=12,times=3]", "rfc9293/finish[sack=true,lost=9,times=1]",
          "rfc9293/finish[sack=true,lost=9,times=3]", rfc9293/later-timeout, rfc9293/many-timeouts, rfc9293/patience,
          "rfc9293/resent-data[timestamps=false]", "rfc9293/resent-data[timestamps=true]",
          "rfc9293/resent-size[small=false]", "rfc9293/resent-size[small=true]", rfc9293/reset, rfc9293/too-big,
          "rfc9293/unacceptable-ack[old=true]"]
      - check: "rfc6298/5.1:never-resent"
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]",
          "rfc6298/oldest-segment[sack=false]", "rfc6298/oldest-segment[sack=true]", rfc6298/reopened-window,
          "rfc6298/timer-starts[passive=true,fin=false]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]",
          "rfc6298/timer-survives[acked=1,carries=0bytes,closes=false]"]
      - check: "rfc6298/5.1@lossy-link"
        in: ["rfc6298/lossy-link[sack=false]", "rfc6298/lossy-link[sack=true]"]
  - clause: rfc9293/3.1-corrupt
    id: "rfc9293/3.1-corrupt:added-ack"
    cause: what the stack sends when an ACK with a wrong checksum arrives
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
    seen:
      - check: "rfc9293/3.1-corrupt:added-ack extra segment"
        in: ["3g-profile/spike", eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]",
          "eifel-2000/graded[timeouts=2]", "eifel-2000/graded[timeouts=3]", "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", fast-timeout/late-duplicates, frto-2002/halved, rfc3042/no-more,
          rfc3042/nothing-new, rfc3042/two-segments, rfc3042/window-unchanged, rfc3168/one-reduction,
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3522/fast-retransmit, "rfc3708/all-duplicated[holes=1,dsacks=0]",
          "rfc3708/all-duplicated[holes=1,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block, rfc3708/lost-acks,
          rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc4015/ecn-echo,
          rfc4015/late-detection, rfc4015/not-idle, rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]",
          "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack, rfc4653/aggressive, rfc4653/careful,
          "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]", "rfc4653/pace[share=1/2]",
          "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]",
          rfc4653/reordering, rfc4653/second-hole, rfc4653/slow-start-back, rfc5681/fast-recovery,
          "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]", rfc5681/loss-window, rfc5681/one-real-loss,
          rfc5681/split-acks, rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]",
          "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]", rfc5827/full-window,
          "rfc6298/lossy-link[sack=false]", "rfc6298/lossy-link[sack=true]", rfc6675/pipe, rfc6928/restart-after-loss,
          rfc7765/unsent-data, "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", "rfc9293/long-closed-window[outstanding=true]", rfc9293/resent-anywhere,
          "rfc9293/shrunk-window[left=0]", "rfc9293/shrunk-window[left=1]", rfc9293/source-quench,
          rfc9438/after-timeout, "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/plateau,
          rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]"]
      - check: "rfc9293/3.1-corrupt:added-ack missing segment"
        in: [frto-2002/lost-retransmission, "rfc5681/fast-retransmit[passive=true]",
          "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]",
          "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]",
          "rfc6298/granularity[window=2000,segments=80]", "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]", "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          rfc6582/partial-ack, rfc6582/three-losses, rfc6582/timer, rfc9438/unused-window]
      - check: "rfc9293/3.1-corrupt:added-ack other segment"
        in: ["rfc6298/granularity[window=65535,segments=100]"]
      - check: "rfc9293/3.1-corrupt:added-ack reset"
        in: ["rfc9293/closing[first=true,crossing=false]", "rfc9293/repeated-segments[syn_ack=false,fin=true]",
          "rfc9293/resent-fin[last=true]"]
  - clause: rfc9293/3.10.7.4-ack
    id: "rfc9293/3.10.7.4-ack:added-ack"
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]"
    seen:
      - by: 5 s under
        in: ["rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]"]
      - check: "rfc9293/3.10.7.4-ack:added-ack extra segment"
        in: ["rfc5681/duplicates-after-close[own=false]", "rfc5681/odd-duplicates[old=false,fin=true,idle=false]"]
      - check: "rfc9293/3.10.7.4-ack:added-ack missing segment"
        in: [frto-2002/lost-retransmission, rfc5681/fast-recovery, "rfc5681/fast-retransmit[passive=true]",
          "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]",
          "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]",
          "rfc6298/granularity[window=2000,segments=80]", "rfc6298/lossy-link[sack=true]",
          "rfc6298/timer-after-recovery[sack=false]", "rfc6298/timer-after-recovery[sack=true]", rfc6582/partial-ack,
          rfc6582/three-losses, rfc6582/timer, rfc6928/restart-after-loss, rfc9293/resent-anywhere,
          rfc9438/unused-window]
      - check: "rfc9293/3.10.7.4-ack:added-ack other segment"
        in: ["rfc6298/granularity[window=65535,segments=100]"]
  - clause: rfc9293/3.10.7.4-old-ack
    id: "rfc9293/3.10.7.4-old-ack:added-ack"
    cause: what the stack sends when an old ACK arrives
    verdict: warn
    example: rfc6582/three-losses
    seen:
      - check: "rfc9293/3.10.7.4-old-ack:added-ack missing segment"
        in: [frto-2002/lost-retransmission, "rfc5681/duplicates-after-close[own=true]",
          "rfc5681/fast-retransmit[passive=true]", "rfc6298/granularity[window=65535,segments=100]",
          "rfc6298/lossy-link[sack=true]", "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]", rfc6582/partial-ack, rfc6582/three-losses, rfc6582/timer,
          "rfc9293/finish[sack=false,lost=1,times=1]", "rfc9293/finish[sack=false,lost=1,times=3]",
          "rfc9293/finish[sack=true,lost=1,times=1]", "rfc9293/finish[sack=true,lost=1,times=3]",
          rfc9293/resent-anywhere, rfc9438/unused-window]
  - clause: rfc9293/3.10.7.4-sequence
    id: "rfc9293/3.10.7.4-sequence:added-reset"
    cause: what the stack sends when a reset from outside its window arrives
    verdict: fail
    example: rfc6298/minimum-rto
    seen:
      - check: "rfc9293/3.10.7.4-sequence:added-reset missing segment"
        in: ["3g-profile/spike", eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]",
          "eifel-2000/graded[timeouts=2]", "eifel-2000/graded[timeouts=3]", "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", eifel-timer/minimum, eifel-timer/rtt-drops, eifel-timer/shock-absorber,
          fast-timeout/late-duplicates, frto-2002/halved, rfc3042/no-more, rfc3042/nothing-new, rfc3042/two-segments,
          rfc3042/window-unchanged, rfc3168/one-reduction, "rfc3522/all-acknowledged[seen_dsack=false]",
          "rfc3522/all-acknowledged[seen_dsack=true]", rfc3522/fast-retransmit,
          "rfc3708/all-duplicated[holes=1,dsacks=0]", "rfc3708/all-duplicated[holes=1,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block,
          rfc3708/lost-acks, rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack,
          rfc4015/ecn-echo, rfc4015/late-detection, rfc4015/not-idle, rfc4015/real-timeout,
          "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]", "rfc4015/spurious-timeout[timeouts=1]",
          "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack, rfc4653/aggressive, rfc4653/careful,
          "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]", "rfc4653/pace[share=1/2]",
          "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]",
          rfc4653/reordering, rfc4653/second-hole, rfc4653/slow-start-back, rfc5681/fast-recovery,
          "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]", rfc5681/loss-window, rfc5681/one-real-loss,
          rfc5681/restart-after-timeout, rfc5681/short-segment-timeout, rfc5681/slight-reordering, rfc5681/split-acks,
          rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]",
          "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]", rfc6298/ambiguous-fast-retransmit,
          rfc6298/ambiguous-split-ack, "rfc6298/granularity[window=2000,segments=80]",
          "rfc6298/granularity[window=65535,segments=100]", "rfc6298/idle-is-no-rtt[timestamps=false,closed=false]",
          "rfc6298/idle-is-no-rtt[timestamps=false,closed=true]",
          "rfc6298/idle-is-no-rtt[timestamps=true,closed=false]", "rfc6298/idle-is-no-rtt[timestamps=true,closed=true]",
          "rfc6298/lossy-link[sack=false]", rfc6298/minimum-rto, "rfc6298/proportion[timestamps=false]",
          "rfc6298/proportion[timestamps=true]", rfc6298/steep-backoff, rfc6675/pipe, rfc6928/restart-after-loss,
          rfc7323/old-echoes, "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", "rfc9293/closing[first=false,crossing=false]",
          "rfc9293/closing[first=false,crossing=true]", rfc9293/many-timeouts, rfc9293/patience,
          "rfc9293/repeated-segments[syn_ack=false,fin=true]", "rfc9293/resent-fin[last=true]", rfc9293/reset,
          "rfc9293/small-window[closed=false]", rfc9293/source-quench, rfc9438/after-timeout,
          "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/plateau,
          rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]"]
      - check: "rfc9293/3.10.7.4-sequence:added-reset reset"
        in: ["3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]",
          "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", dclor/no-new-data, dclor/reneging,
          eifel-2000/hiccup, eifel-timer/restart, fast-timeout/acceptable-ack, "fast-timeout/window[early=0]",
          "fast-timeout/window[early=1]", "fast-timeout/window[early=2]", frto-2002/burst, frto-2002/burst-loss,
          frto-2002/lost-retransmission, frto-2002/no-new-data, frto-2002/reordering, frto-2002/sudden-delay,
          lrd/appendix-a, lrd/ascending, "lrd/lost-retransmission[losses=1]", "lrd/lost-retransmission[losses=2]",
          lrd/not-by-timer, lrd/reordered-flight, lrd/rescue, "rapid-ack/allman-half[share=0.4]",
          "rapid-ack/allman-half[share=0.6]", rapid-ack/allman-minimum, rapid-ack/miyake-duplicate,
          rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n, rapid-ack/miyake-two-segments,
          "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]", rfc2018/reneging-amid-acks,
          "rfc2018/reneging[segments=3]", "rfc2018/reneging[segments=8]", rfc2018/reordering, rfc3042/no-data,
          "rfc3168/cwr[echoed=false,timeout=false]", "rfc3168/cwr[echoed=false,timeout=true]",
          "rfc3168/cwr[echoed=true,timeout=false]", rfc3522/dsack-on-the-ack, "rfc3522/forged-echo[forged=false]",
          "rfc3522/forged-echo[forged=true]", rfc3522/next-recovery, rfc3522/no-timestamps,
          "rfc3522/other-acks[earlier=false]", "rfc3522/other-acks[earlier=true]", rfc3522/real-timeout,
          "rfc3522/second-timeout[spurious=false]", "rfc3522/second-timeout[spurious=true]", rfc3522/spurious-timeout,
          rfc3522/timeout-after-fast-retransmit, rfc4015/adapted-timer, rfc4015/burst, rfc4015/loss-in-the-spike,
          rfc4653/nagle-off, "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=1/2,segments=4]",
          "rfc4653/threshold[lt_f=2/3,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=4]",
          "rfc4653/waits-longer[segments=8,least=4]", rfc5681/count-restarts,
          "rfc5681/duplicates-after-close[own=false]", "rfc5681/duplicates-after-close[own=true]",
          "rfc5681/fast-retransmit[passive=true]", rfc5681/idle,
          "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]",
          "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]",
          "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]",
          "rfc5681/not-duplicates[opens_by=0bytes,carries=100bytes]",
          "rfc5681/not-duplicates[opens_by=2000bytes,carries=0bytes]",
          "rfc5681/odd-duplicates[old=false,fin=false,idle=true]",
          "rfc5681/odd-duplicates[old=false,fin=true,idle=false]",
          "rfc5681/odd-duplicates[old=true,fin=false,idle=false]", rfc5681/peer-window,
          "rfc5681/real-timeout[timestamps=false]", "rfc5681/real-timeout[timestamps=true]",
          rfc5681/restart-after-request, rfc5681/small-flight, rfc5682/basic-bursts, rfc5682/basic-duplicate-first,
          rfc5682/basic-full-ack, rfc5682/basic-later-loss, rfc5682/basic-no-new-data,
          "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc5682/sack-bursts, rfc5682/sack-duplicate-first, rfc5682/sack-full-ack,
          "rfc5682/sack-nothing-new[dsack=false]", "rfc5682/sack-nothing-new[dsack=true]", rfc5682/sack-real-loss,
          rfc5682/sack-spurious, rfc5682/sack-within-recovery, rfc5827/data-waiting, rfc5827/full-window,
          rfc5827/reduction, rfc5827/three-segments, rfc5827/two-segments, rfc5827/with-sack,
          rfc6298/fin-after-duplicates, "rfc6298/lossy-link[sack=true]", "rfc6298/oldest-segment[sack=false]",
          "rfc6298/oldest-segment[sack=true]", rfc6298/probe-without-sack, rfc6298/reopened-window,
          rfc6298/restart-with-new-rto, "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]",
          "rfc6298/timer-survives[acked=1,carries=0bytes,closes=false]", rfc6582/after-timeout, rfc6582/partial-ack,
          rfc6582/three-losses, rfc6582/timer, rfc6675/after-reordering, "rfc6675/after-timeout[recovering=false]",
          "rfc6675/after-timeout[recovering=true]", "rfc6675/all-blocks[together=false]",
          "rfc6675/all-blocks[together=true]", rfc6675/last-holes, rfc6675/many-holes,
          "rfc6675/no-duplicates[dsack=false,repeated=false]", "rfc6675/no-duplicates[dsack=false,repeated=true]",
          "rfc6675/no-duplicates[dsack=true,repeated=false]", "rfc6675/odd-blocks[dsack=false]",
          "rfc6675/odd-blocks[dsack=true]", rfc6675/one-ack, rfc6675/rescue, rfc6675/sacked-data, rfc6675/two-holes,
          "rfc6675/with-data[carries=0bytes,opens_by=1000bytes]", "rfc6675/with-data[carries=100bytes,opens_by=0bytes]",
          rfc7765/oldest-segment, "rfc7765/threshold[left=3]", "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]",
          rfc7765/unsent-data, "rfc9293/closed-again[closes=false]", "rfc9293/closed-again[closes=true]",
          "rfc9293/closing[first=true,crossing=false]", rfc9293/fin-after-timeout, "rfc9293/fin-on-data[shrinks=false]",
          "rfc9293/fin-on-data[shrinks=true]", "rfc9293/finish[sack=false,lost=1,times=1]",
          "rfc9293/finish[sack=false,lost=1,times=3]", "rfc9293/finish[sack=false,lost=12,times=1]",
          "rfc9293/finish[sack=false,lost=12,times=3]", "rfc9293/finish[sack=false,lost=9,times=1]",
          "rfc9293/finish[sack=false,lost=9,times=3]", "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]", "rfc9293/finish[sack=true,lost=12,times=1]",
          "rfc9293/finish[sack=true,lost=12,times=3]", "rfc9293/finish[sack=true,lost=9,times=1]",
          "rfc9293/finish[sack=true,lost=9,times=3]", "rfc9293/ignored-segments[corrupt=false,reset=false]",
          "rfc9293/ignored-segments[corrupt=false,reset=true]", "rfc9293/ignored-segments[corrupt=true,reset=false]",
          rfc9293/later-timeout, "rfc9293/long-closed-window[outstanding=false]",
          "rfc9293/long-closed-window[outstanding=true]", rfc9293/old-window, rfc9293/overtaken-window,
          rfc9293/resent-anywhere, "rfc9293/resent-data[timestamps=false]", "rfc9293/resent-data[timestamps=true]",
          "rfc9293/resent-size[small=false]", "rfc9293/resent-size[small=true]", "rfc9293/shrunk-window[left=0]",
          "rfc9293/shrunk-window[left=1]", "rfc9293/small-window[closed=true]", rfc9293/too-big, rfc9293/too-big-again,
          "rfc9293/unacceptable-ack[old=false]", "rfc9293/unacceptable-ack[old=true]", rfc9438/unused-window]
  - clause: rfc9293/3.10.7.4-sequence
    id: "rfc9293/3.10.7.4-sequence:added-ack"
    cause: what the stack sends when an ACK from outside its window arrives
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
    seen:
      - check: "rfc9293/3.10.7.4-sequence:added-ack extra segment"
        in: ["fast-timeout/window[early=2]", frto-2002/lost-retransmission, rfc3042/no-data, rfc5681/count-restarts,
          "rfc5681/duplicates-after-close[own=true]", "rfc5681/fast-retransmit[passive=true]",
          "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]",
          "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]",
          "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]",
          "rfc5681/odd-duplicates[old=false,fin=false,idle=true]",
          "rfc5681/odd-duplicates[old=false,fin=true,idle=false]",
          "rfc5681/odd-duplicates[old=true,fin=false,idle=false]", rfc5681/small-flight, rfc5827/reduction,
          rfc5827/three-segments, "rfc6298/granularity[window=2000,segments=80]",
          "rfc6298/granularity[window=65535,segments=100]", "rfc6298/lossy-link[sack=true]",
          "rfc6298/timer-after-recovery[sack=false]", "rfc6298/timer-after-recovery[sack=true]", rfc6582/partial-ack,
          rfc6582/three-losses, rfc6582/timer, "rfc9293/finish[sack=false,lost=1,times=1]",
          "rfc9293/finish[sack=false,lost=1,times=3]", "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]", rfc9438/unused-window]
      - check: "rfc9293/3.10.7.4-sequence:added-ack reset"
        in: ["rfc9293/closing[first=true,crossing=false]", "rfc9293/repeated-segments[syn_ack=false,fin=true]",
          "rfc9293/resent-fin[last=true]"]
  - clause: rfc9293/3.4-fin
    id: "rfc9293/3.4-fin:end-of-segment"
    cause: the end of a segment
    verdict: fail
    example: "rfc9293/resent-fin[last=true]"
    seen:
      - by: 1 byte over
        in: ["rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          "rfc9293/repeated-segments[syn_ack=false,fin=true]", "rfc9293/resent-fin[last=true]"]
      - by: 1001 bytes over
        in: ["rfc9293/closing[first=true,crossing=false]"]
  - clause: rfc9293/3.7.1-mss
    id: "rfc9293/3.7.1-mss:data-and-options-of-segment"
    cause: the data and options of a segment
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=true]"
    seen:
      - by: 1210 bytes over
        in: [rfc3168/one-reduction, "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]",
          rfc9438/after-timeout, "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/idle,
          rfc9438/plateau, rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]",
          rfc9438/unused-window]
      - by: 1360 bytes over
        in: ["rfc5681/initial-size[announced=100bytes,mtu=1500]"]
      - by: 20 bytes over
        in: [rfc5681/path-mtu, rfc9293/too-big, rfc9293/too-big-again]
      - by: 460 bytes over
        in: ["3g-profile/spike", "3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]",
          "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", dclor/no-new-data, dclor/reneging,
          ecn-nonce/ecn-echo, ecn-nonce/fast-retransmit, "ecn-nonce/real-timeout[nonce=false]",
          "ecn-nonce/real-timeout[nonce=true]", ecn-nonce/spurious-timeout, ecn-nonce/wait-1, ecn-nonce/wait-2,
          ecn-nonce/wait-3, eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]",
          "eifel-2000/graded[timeouts=2]", "eifel-2000/graded[timeouts=3]", "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", eifel-timer/restart, fast-timeout/acceptable-ack,
          fast-timeout/late-duplicates, "fast-timeout/window[early=0]", "fast-timeout/window[early=1]",
          "fast-timeout/window[early=2]", frto-2002/burst, frto-2002/burst-loss, frto-2002/halved,
          frto-2002/lost-retransmission, frto-2002/no-new-data, frto-2002/reordering, frto-2002/sudden-delay,
          lrd/ascending, "lrd/lost-retransmission[losses=1]", "lrd/lost-retransmission[losses=2]", lrd/not-by-timer,
          lrd/reordered-flight, lrd/rescue, "rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]",
          rapid-ack/allman-minimum, rapid-ack/miyake-duplicate, rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n,
          rapid-ack/miyake-two-segments, "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]",
          rfc2018/reneging-amid-acks, "rfc2018/reneging[segments=3]", "rfc2018/reneging[segments=8]",
          rfc2018/reordering, rfc3042/no-data, rfc3042/no-more, rfc3042/nothing-new, rfc3042/peer-window,
          rfc3042/two-segments, rfc3042/window-unchanged, "rfc3168/cwr[echoed=false,timeout=false]",
          "rfc3168/cwr[echoed=false,timeout=true]", "rfc3168/cwr[echoed=true,timeout=false]",
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3522/dsack-on-the-ack, rfc3522/fast-retransmit, "rfc3522/forged-echo[forged=false]",
          "rfc3522/forged-echo[forged=true]", rfc3522/next-recovery, rfc3522/no-timestamps,
          "rfc3522/other-acks[earlier=false]", "rfc3522/other-acks[earlier=true]", rfc3522/real-timeout,
          "rfc3522/second-timeout[spurious=false]", "rfc3522/second-timeout[spurious=true]", rfc3522/spurious-timeout,
          rfc3522/timeout-after-fast-retransmit, "rfc3708/all-duplicated[holes=1,dsacks=0]",
          "rfc3708/all-duplicated[holes=1,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block, rfc3708/lost-acks,
          rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc4015/adapted-timer,
          rfc4015/burst, rfc4015/ecn-echo, rfc4015/late-detection, rfc4015/loss-in-the-spike, rfc4015/not-idle,
          rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]",
          "rfc4015/spurious-timeout[timeouts=1]", "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack,
          rfc4653/aggressive, rfc4653/careful, "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]",
          rfc4653/nagle-off, "rfc4653/pace[share=1/2]", "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]",
          "rfc4653/real-loss[careful=true]", rfc4653/reordering, rfc4653/second-hole, rfc4653/slow-start-back,
          "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=1/2,segments=4]",
          "rfc4653/threshold[lt_f=2/3,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=4]",
          "rfc4653/waits-longer[segments=8,least=4]", rfc5681/count-restarts,
          "rfc5681/duplicates-after-close[own=false]", "rfc5681/duplicates-after-close[own=true]",
          rfc5681/fast-recovery, "rfc5681/fast-retransmit[passive=true]",
          "rfc5681/handshake-adds-nothing[passive=true]", rfc5681/idle,
          "rfc5681/initial-segments[announced=1000bytes,mtu=1500]", rfc5681/initial-window,
          "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]",
          "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]",
          "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]", rfc5681/loss-window,
          "rfc5681/not-duplicates[opens_by=0bytes,carries=100bytes]",
          "rfc5681/not-duplicates[opens_by=2000bytes,carries=0bytes]",
          "rfc5681/odd-duplicates[old=false,fin=false,idle=true]",
          "rfc5681/odd-duplicates[old=false,fin=true,idle=false]",
          "rfc5681/odd-duplicates[old=true,fin=false,idle=false]", rfc5681/peer-window,
          "rfc5681/real-timeout[timestamps=false]", "rfc5681/real-timeout[timestamps=true]",
          rfc5681/restart-after-request, rfc5681/slight-reordering, rfc5681/small-flight, rfc5681/split-acks,
          rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
          "rfc5681/updates-open-nothing[opens_by=0bytes,carries=10bytes]",
          "rfc5681/updates-open-nothing[opens_by=100bytes,carries=0bytes]", rfc5682/basic-bursts,
          rfc5682/basic-duplicate-first, rfc5682/basic-full-ack, rfc5682/basic-later-loss, rfc5682/basic-no-new-data,
          "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc5682/sack-bursts, rfc5682/sack-duplicate-first, rfc5682/sack-full-ack,
          "rfc5682/sack-nothing-new[dsack=false]", "rfc5682/sack-nothing-new[dsack=true]", rfc5682/sack-real-loss,
          rfc5682/sack-spurious, rfc5682/sack-within-recovery, rfc5827/data-waiting, rfc5827/full-window,
          rfc5827/reduction, rfc5827/three-segments, rfc5827/two-segments, rfc5827/with-sack,
          "rfc6298/granularity[window=2000,segments=80]", "rfc6298/granularity[window=65535,segments=100]",
          "rfc6298/lossy-link[sack=false]", "rfc6298/lossy-link[sack=true]", "rfc6298/oldest-segment[sack=false]",
          "rfc6298/oldest-segment[sack=true]", rfc6298/probe-without-sack, rfc6298/reopened-window,
          rfc6298/restart-with-new-rto, "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]",
          "rfc6298/timer-survives[acked=1,carries=0bytes,closes=false]", rfc6582/after-timeout, rfc6582/partial-ack,
          rfc6582/three-losses, rfc6582/timer, rfc6675/after-reordering, "rfc6675/after-timeout[recovering=false]",
          "rfc6675/after-timeout[recovering=true]", "rfc6675/all-blocks[together=false]",
          "rfc6675/all-blocks[together=true]", rfc6675/last-holes, rfc6675/many-holes,
          "rfc6675/no-duplicates[dsack=false,repeated=false]", "rfc6675/no-duplicates[dsack=false,repeated=true]",
          "rfc6675/no-duplicates[dsack=true,repeated=false]", "rfc6675/odd-blocks[dsack=false]",
          "rfc6675/odd-blocks[dsack=true]", rfc6675/one-ack, rfc6675/pipe, rfc6675/rescue, rfc6675/sacked-data,
          rfc6675/two-holes, "rfc6675/with-data[carries=0bytes,opens_by=1000bytes]",
          "rfc6675/with-data[carries=100bytes,opens_by=0bytes]", rfc7765/oldest-segment, "rfc7765/threshold[left=3]",
          "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]", rfc7765/unsent-data,
          "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", rfc9293/fin-after-timeout, "rfc9293/fin-on-data[shrinks=false]",
          "rfc9293/fin-on-data[shrinks=true]", "rfc9293/finish[sack=false,lost=1,times=1]",
          "rfc9293/finish[sack=false,lost=1,times=3]", "rfc9293/finish[sack=false,lost=12,times=1]",
          "rfc9293/finish[sack=false,lost=12,times=3]", "rfc9293/finish[sack=false,lost=9,times=1]",
          "rfc9293/finish[sack=false,lost=9,times=3]", "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]", "rfc9293/finish[sack=true,lost=12,times=1]",
          "rfc9293/finish[sack=true,lost=12,times=3]", "rfc9293/finish[sack=true,lost=9,times=1]",
          "rfc9293/finish[sack=true,lost=9,times=3]", "rfc9293/ignored-segments[corrupt=false,reset=false]",
          "rfc9293/ignored-segments[corrupt=false,reset=true]", "rfc9293/ignored-segments[corrupt=true,reset=false]",
          rfc9293/later-timeout, "rfc9293/long-closed-window[outstanding=false]",
          "rfc9293/long-closed-window[outstanding=true]", rfc9293/old-window, rfc9293/overtaken-window,
          rfc9293/resent-anywhere, "rfc9293/resent-data[timestamps=false]", "rfc9293/resent-data[timestamps=true]",
          "rfc9293/resent-size[small=false]", "rfc9293/resent-size[small=true]", "rfc9293/shrunk-window[left=0]",
          "rfc9293/shrunk-window[left=1]", "rfc9293/small-window[closed=true]", rfc9293/source-quench,
          "rfc9293/unacceptable-ack[old=false]", "rfc9293/unacceptable-ack[old=true]"]
      - by: 4960 bytes over
        in: ["rfc5681/initial-segments[announced=4000bytes,mtu=9000]",
          "rfc5681/initial-size[announced=4000bytes,mtu=9000]"]
      - by: 860 bytes over
        in: ["rfc9293/peer-mss[passive=true,timestamps=false]", "rfc9293/peer-mss[passive=true,timestamps=true]"]
      - by: 924 bytes over
        in: ["rfc5681/initial-segments[announced=536bytes,mtu=1500]", "rfc9293/default-mss[passive=true]"]
      - by: 960 bytes over
        in: [lrd/appendix-a, rfc5681/one-real-loss]
      - by: 988 bytes over
        in: [eifel-2000/hiccup]
      - check: "rfc9293/3.7.1-mss:largest"
        by: 860 bytes over
        in: ["rfc9293/peer-mss[passive=true,timestamps=false]", "rfc9293/peer-mss[passive=true,timestamps=true]"]
  - clause: rfc9293/3.8.6.1-probe
    id: "rfc9293/3.8.6.1-probe:closed"
    cause: a closed window with data waiting
    verdict: fail
    example: "rfc9293/closed-again[closes=false]"
    seen:
      - in: ["rfc9293/closed-again[closes=false]", "rfc9293/closed-again[closes=true]", rfc9293/closed-window,
          "rfc9293/long-closed-window[outstanding=false]"]
      - check: "rfc9293/3.8.6.1-probe:no-probe"
        in: ["rfc9293/closed-again[closes=false]", "rfc9293/closed-again[closes=true]", rfc9293/closed-window]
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
    seen: {"rfc5681/3.2-fast-retransmit@duplicates-after-close": 0 bytes over}
  rfc5681/fast-recovery:
    verdict: fail
    clauses: {rfc5681/3.2-one-segment: fail}
    seen: {"rfc5681/3.2-one-segment@fast-recovery": 11680 bytes over}
    reason: It resends on each duplicate ACK from the third on.
  "rfc5681/fast-retransmit[passive=false]":
    verdict: unsupported
  rfc5681/filled-gap:
    verdict: unsupported
  rfc5681/gap:
    verdict: warn
    clauses: {rfc5681/4.2-above-gap: warn}
    seen: {"rfc5681/4.2-above-gap@gap": 1 under}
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
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 11680 bytes over}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 10240 bytes over}
  rfc5681/initial-window:
    verdict: fail
    clauses: {rfc5681/3.1-initial-window: fail}
    seen: {"rfc5681/3.1-initial-window@initial-window": 2920 bytes over}
    reason: It has no congestion window.
  "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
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
    seen: {"rfc5681/2-window@peer-window": 730 bytes over}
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
    seen: {"rfc5681/3-evidence:retransmission-of-later-segment": 2 under}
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
    seen: {"rfc6298/5.1:never-resent": broken}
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
    seen: {"rfc9293/3.4-bytes:payload-of-segment": 1000 bytes over}
  "rfc9293/default-mss[passive=false]":
    verdict: unsupported
  "rfc9293/default-mss[passive=true]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
    seen: {"rfc9293/3.7.1-default@default-mss": 924 bytes over}
  rfc9293/early-data:
    verdict: warn
    clauses: {rfc9293/3.10.7.4-overlap: warn}
    seen: {"rfc9293/3.10.7.4-overlap@early-data": 0 over}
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
    seen: {"rfc9293/3.8.6.1-probe:shrunk": broken}
  rfc9293/many-timeouts:
    verdict: unsupported
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 2920 bytes over}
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
    seen: {"rfc9293/3.10.7.4-reply@repeated-segments": broken}
  "rfc9293/repeated-segments[syn_ack=false,fin=true]":
    verdict: warn
    clauses: {rfc9293/3.10.7.4-reply: warn}
    seen: {"rfc9293/3.10.7.4-reply@repeated-segments": broken}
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
    seen:
      "rfc9293/3.8.6.1-probe:no-probe": broken
      "rfc9293/3.8.6.1-probe:shrunk": broken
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
