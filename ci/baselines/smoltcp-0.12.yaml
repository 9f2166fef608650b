# This version neither backs off nor limits its window, which the monitors see in every timeout.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: []
faults:
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-after-recovery"
    cause: the data in the network after a recovery
    verdict: fail
    example: rfc9438/unused-window
    seen:
      - by: 1000 bytes over
        in: [rfc5681/restart-after-timeout]
      - by: 200 bytes over
        in: ["rfc5681/threshold-from-flight[timeout=false]"]
      - by: 250 bytes over
        in: [rfc9438/unused-window]
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-in-fast-recovery"
    cause: the data in the network in fast recovery
    verdict: fail
    example: "rfc5681/fast-retransmit[passive=false]"
    seen:
      - by: 1000 bytes over
        in: ["rfc2018/reneging[segments=8]", "rfc4653/waits-longer[segments=8,least=4]", rfc6675/threshold]
      - by: 1600 bytes over
        in: [rfc8985/lost-retransmission]
      - by: 17500 bytes over
        in: ["rfc3708/all-duplicated[holes=2,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=2]",
          rfc3708/joined-block, rfc6675/reduction, "srd/lost-retransmission[example=5,holes=2]",
          srd/reordering-and-loss]
      - by: 18500 bytes over
        in: [lrd/second-reduction, "rfc3708/all-duplicated[holes=1,dsacks=0]",
          "rfc3708/all-duplicated[holes=1,dsacks=1]", rfc3708/network-duplicate, rfc3708/resent-twice,
          rfc3708/resent-twice-one-dsack, rfc3708/second-recovery, rfc4653/aggressive, rfc4653/careful,
          "rfc4653/growing-threshold[lt_f=1/2]", "rfc4653/growing-threshold[lt_f=2/3]", rfc4653/held-threshold,
          "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]", rfc4653/reordering,
          rfc4653/second-hole, rfc4653/second-reordering, rfc4653/slow-start-back,
          "rfc5681/timeout-in-recovery[sack=true]", rfc6675/full-pipe, rfc6675/new-data, rfc6675/next-recovery,
          rfc6675/pipe, "srd/loss[example=11]", "srd/loss[example=1]", "srd/loss[example=7]",
          "srd/lost-retransmission[example=10,holes=1]", "srd/lost-retransmission[example=4,holes=1]", srd/two-losses]
      - by: 18650 bytes over
        in: [rfc5681/one-real-loss, rfc8985/second-reduction]
      - by: 19150 bytes over
        in: [rfc9937/second-recovery, "rfc9937/share[step=1]", "rfc9937/share[step=4]", rfc9937/spread]
      - by: 19272 bytes over
        in: [rfc6928/restart-after-loss]
      - by: 19400 bytes over
        in: [rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]"]
      - by: 19500 bytes over
        in: [eifel-2000/fast-retransmit-and-timeout, "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", rfc3522/fast-retransmit, "rfc5681/avoidance[timeout=false,acked=1]",
          "rfc5681/avoidance[timeout=false,acked=2]", rfc5681/inflation, rfc5681/limited-transmit-not-halved,
          "rfc5681/timeout-in-recovery[sack=false]", rfc6582/add-back, "rfc6582/full-ack[short=0]",
          "rfc6582/full-ack[short=1]", rfc6582/large-partial-ack, rfc6582/partial-deflation, rfc6582/small-partial-acks,
          rfc6582/timeout-in-recovery, srd/duplication]
      - by: 19650 bytes over
        in: ["rfc9438/decrease[timeout=false]", rfc9438/plateau, rfc9937/without-sack]
      - by: 2000 bytes over
        in: [lrd/rescue, "rfc6675/no-duplicates[dsack=false,repeated=true]"]
      - by: 2400 bytes over
        in: ["rfc5681/duplicates-after-close[own=true]", "rfc5681/fast-retransmit[passive=false]",
          "rfc5681/fast-retransmit[passive=true]", "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]"]
      - by: 2600 bytes over
        in: [rfc4653/nagle-off, "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=12]",
          "rfc6298/timer-after-recovery[sack=true]", rfc6675/last-holes,
          "rfc8985/ambiguous-ack[timestamps=false,delay=0.3]", "rfc8985/ambiguous-ack[timestamps=true,delay=1.05]",
          rfc8985/later-segments, rfc8985/tlp-in-recovery, "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]"]
      - by: 2800 bytes over
        in: [rfc6675/sacked-data, rfc6675/two-holes]
      - by: 300 bytes over
        in: [lrd/appendix-a]
      - by: 3000 bytes over
        in: [rfc3522/timeout-after-fast-retransmit, "rfc6675/no-duplicates[dsack=false,repeated=false]",
          "rfc6675/no-duplicates[dsack=true,repeated=false]"]
      - by: 3200 bytes over
        in: [rfc6675/rescue]
      - by: 3600 bytes over
        in: ["rfc6298/timer-after-recovery[sack=false]", rfc6582/partial-ack, rfc6582/three-losses, rfc6582/timer,
          "rfc9293/finish[sack=false,lost=1,times=1]", "rfc9293/finish[sack=false,lost=1,times=3]"]
      - by: 3800 bytes over
        in: [lrd/reordered-flight, rfc5682/sack-within-recovery, "rfc6675/after-timeout[recovering=true]"]
      - by: 4250 bytes over
        in: [rfc9438/idle]
      - by: 4400 bytes over
        in: ["rfc4653/threshold[lt_f=1/2,segments=18]", "rfc4653/threshold[lt_f=2/3,segments=18]"]
      - by: 500 bytes over
        in: [rfc6675/order]
      - by: 600 bytes over
        in: [rfc6675/after-reordering]
      - by: 6200 bytes over
        in: ["rfc4653/waits-longer[segments=24,least=9]", "rfc8985/timeout[young=false]", "rfc8985/timeout[young=true]"]
      - by: 700 bytes over
        in: ["rfc6298/lossy-link[sack=true]"]
      - by: 800 bytes over
        in: [lrd/ascending, "rfc6675/all-blocks[together=false]"]
      - by: 9000 bytes over
        in: ["rfc6298/lossy-link[sack=false]"]
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-in-first-slow-start"
    cause: the data in the network in the first slow start
    verdict: fail
    example: "rfc6298/granularity[window=65535,segments=100]"
    seen:
      - by: 1000 bytes over
        in: ["lrd/lost-retransmission[losses=1]", "lrd/lost-retransmission[losses=2]", lrd/not-by-timer,
          "rfc6298/granularity[window=65535,segments=100]", rfc9293/resent-anywhere]
  - clause: rfc5681/3-evidence
    id: "rfc5681/3-evidence:further-retransmission-of-segment"
    cause: a further retransmission of a segment
    verdict: fail
    example: rfc6582/after-timeout
    seen:
      - by: 0 over
        in: [dclor/loss-in-the-stall, fast-timeout/acceptable-ack, fast-timeout/late-duplicates,
          "fast-timeout/window[early=0]", "fast-timeout/window[early=1]", "fast-timeout/window[early=2]",
          rfc4015/loss-in-the-spike, rfc4653/second-hole, rfc5682/basic-later-loss, rfc6582/after-timeout,
          "rfc6675/after-timeout[recovering=false]", "rfc6675/after-timeout[recovering=true]", rfc8985/in-recovery,
          "rfc9293/finish[sack=false,lost=1,times=1]", rfc9293/resent-anywhere, "rfc9438/undo[late=true]"]
  - clause: rfc5681/3-evidence
    id: "rfc5681/3-evidence:retransmission-of-later-segment"
    cause: a retransmission of a later segment
    verdict: fail
    example: "rfc5681/fast-retransmit[passive=false]"
    seen:
      - by: 0 over
        in: [eifel-2000/fast-retransmit-and-timeout, "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", fast-timeout/acceptable-ack, "fast-timeout/window[early=0]",
          frto-2002/lost-retransmission, lrd/appendix-a, lrd/ascending, "lrd/lost-retransmission[losses=1]",
          "lrd/lost-retransmission[losses=2]", lrd/not-by-timer, lrd/reordered-flight, lrd/rescue, lrd/second-reduction,
          "rfc2018/reneging[segments=8]", rfc3522/fast-retransmit, rfc3522/timeout-after-fast-retransmit,
          "rfc3708/all-duplicated[holes=1,dsacks=0]", "rfc3708/all-duplicated[holes=1,dsacks=1]",
          "rfc3708/all-duplicated[holes=2,dsacks=1]", "rfc3708/all-duplicated[holes=2,dsacks=2]", rfc3708/joined-block,
          rfc3708/network-duplicate, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc3708/second-recovery,
          rfc4015/loss-in-the-spike, rfc4653/aggressive, rfc4653/careful, "rfc4653/growing-threshold[lt_f=1/2]",
          "rfc4653/growing-threshold[lt_f=2/3]", rfc4653/held-threshold, rfc4653/nagle-off,
          "rfc4653/real-loss[careful=false]", "rfc4653/real-loss[careful=true]", rfc4653/reordering,
          rfc4653/second-hole, rfc4653/second-reordering, rfc4653/slow-start-back,
          "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=1/2,segments=18]",
          "rfc4653/threshold[lt_f=2/3,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=18]",
          "rfc4653/waits-longer[segments=24,least=9]", "rfc4653/waits-longer[segments=8,least=4]",
          "rfc5681/avoidance[timeout=false,acked=1]", "rfc5681/avoidance[timeout=false,acked=2]",
          "rfc5681/duplicates-after-close[own=true]", "rfc5681/fast-retransmit[passive=false]",
          "rfc5681/fast-retransmit[passive=true]", rfc5681/inflation,
          "rfc5681/interleaved[carries=0bytes,opens_by=0bytes,back=1bytes]", rfc5681/limited-transmit-not-halved,
          rfc5681/one-real-loss, "rfc5681/threshold-from-flight[timeout=false]",
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]", rfc5682/basic-later-loss,
          rfc5682/sack-within-recovery, "rfc6298/lossy-link[sack=false]", "rfc6298/timer-after-recovery[sack=false]",
          "rfc6298/timer-after-recovery[sack=true]", rfc6582/add-back, "rfc6582/full-ack[short=0]",
          "rfc6582/full-ack[short=1]", rfc6582/large-partial-ack, rfc6582/partial-ack, rfc6582/partial-deflation,
          rfc6582/small-partial-acks, rfc6582/three-losses, rfc6582/timeout-in-recovery, rfc6582/timer,
          rfc6675/after-reordering, "rfc6675/after-timeout[recovering=true]", rfc6675/full-pipe, rfc6675/last-holes,
          rfc6675/new-data, rfc6675/next-recovery, "rfc6675/no-duplicates[dsack=false,repeated=true]",
          "rfc6675/no-duplicates[dsack=true,repeated=false]", rfc6675/pipe, rfc6675/reduction, rfc6675/rescue,
          rfc6675/sacked-data, rfc6675/threshold, rfc6675/two-holes, rfc6928/restart-after-loss,
          "rfc8985/ambiguous-ack[timestamps=false,delay=0.3]", "rfc8985/ambiguous-ack[timestamps=true,delay=1.05]",
          rfc8985/later-segments, rfc8985/lost-retransmission, rfc8985/second-reduction, "rfc8985/timeout[young=false]",
          "rfc8985/timeout[young=true]", rfc8985/tlp-in-recovery, "rfc9293/finish[sack=false,lost=1,times=1]",
          "rfc9293/finish[sack=false,lost=1,times=3]", "rfc9293/finish[sack=false,lost=9,times=1]",
          "rfc9293/finish[sack=false,lost=9,times=3]", "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]", rfc9293/resent-anywhere, "rfc9438/decrease[timeout=false]",
          rfc9438/idle, rfc9438/plateau, rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", rfc9438/unused-window,
          rfc9937/second-recovery, "rfc9937/share[step=1]", "rfc9937/share[step=4]", rfc9937/spread,
          rfc9937/without-sack, srd/duplication, "srd/loss[example=11]", "srd/loss[example=1]", "srd/loss[example=7]",
          "srd/lost-retransmission[example=10,holes=1]", "srd/lost-retransmission[example=4,holes=1]",
          "srd/lost-retransmission[example=5,holes=2]", srd/reordering-and-loss, srd/two-losses]
      - by: 1 under
        in: ["rfc5681/duplicates-after-close[own=false]"]
  - clause: rfc5681/3.1-flight-size
    id: "rfc5681/3.1-flight-size:data-in-network-after-loss-in-small-flight"
    cause: the data in the network after a loss in a small flight
    verdict: fail
    example: rfc6675/threshold
    seen:
      - by: 1400 bytes over
        in: ["rfc2018/reneging[segments=8]", "rfc4653/waits-longer[segments=8,least=4]", rfc6675/threshold]
      - by: 450 bytes over
        in: [rfc9438/unused-window]
  - clause: rfc5681/3.1-initial-size
    id: "rfc5681/3.1-initial-size:first-flight"
    cause: the first flight
    verdict: fail
    example: rfc5681/close-in-full-window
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
          "rfc4653/lost-acks[segments=2]", "rfc4653/lost-acks[segments=4]", rfc4653/nagle-off,
          "rfc4653/pace[share=1/2]", "rfc4653/pace[share=1]", "rfc4653/real-loss[careful=false]",
          "rfc4653/real-loss[careful=true]", rfc4653/reordering, rfc4653/second-hole, rfc4653/second-reordering,
          rfc4653/slow-start-back, "rfc4653/threshold[lt_f=1/2,segments=12]", "rfc4653/threshold[lt_f=1/2,segments=18]",
          "rfc4653/threshold[lt_f=2/3,segments=12]", "rfc4653/threshold[lt_f=2/3,segments=18]",
          "rfc4653/waits-longer[segments=24,least=9]", "rfc5681/avoidance[timeout=false,acked=1]",
          "rfc5681/avoidance[timeout=false,acked=2]", "rfc5681/avoidance[timeout=true,acked=1]",
          "rfc5681/avoidance[timeout=true,acked=2]", rfc5681/close-in-full-window, rfc5681/count-restarts,
          rfc5681/fast-recovery, rfc5681/go-back, "rfc5681/handshake-adds-nothing[passive=false]",
          "rfc5681/handshake-adds-nothing[passive=true]", rfc5681/idle, rfc5681/inflation,
          "rfc5681/initial-segments[announced=1000bytes,mtu=1500]", rfc5681/initial-window,
          rfc5681/limited-transmit-not-halved, rfc5681/loss-window, "rfc5681/real-timeout[timestamps=false]",
          rfc5681/restart-after-request, rfc5681/second-loss, rfc5681/split-acks, rfc5681/stretch-ack,
          rfc5681/threshold-after-timeout, "rfc5681/threshold-from-flight[timeout=false]",
          "rfc5681/threshold-from-flight[timeout=true]", rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]",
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
          rfc6675/sacked-data, rfc6675/two-holes, rfc6675/young-hole,
          "rfc8985/ambiguous-ack[timestamps=false,delay=0.3]", rfc8985/in-recovery, rfc8985/later-segments,
          rfc8985/lost-retransmission, "rfc8985/timeout[young=false]", "rfc8985/timeout[young=true]",
          rfc8985/tlp-in-recovery, "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", "rfc9293/ack-of-unsent[closes=false]",
          "rfc9293/ack-of-unsent[closes=true]", rfc9293/source-quench, srd/duplication, "srd/loss[example=11]",
          "srd/loss[example=1]", "srd/loss[example=7]", "srd/lost-retransmission[example=10,holes=1]",
          "srd/lost-retransmission[example=4,holes=1]", "srd/lost-retransmission[example=5,holes=2]",
          srd/reordering-and-loss, "srd/reordering[example=12]", "srd/reordering[example=13]",
          "srd/reordering[example=6]", srd/timeout, srd/two-losses]
      - by: 1440 bytes over
        in: [rfc5681/path-mtu]
      - by: 1460 bytes over
        in: [rfc6928/first-flight, "rfc6928/one-lost-syn[passive=false]", "rfc6928/one-lost-syn[passive=true]",
          rfc6928/restart-after-loss]
      - by: 2000 bytes over
        in: ["rfc5681/initial-size[announced=100bytes,mtu=1500]"]
      - by: 250 bytes over
        in: [rfc3168/one-reduction, "rfc5681/halved[timeout=false]", "rfc5681/halved[timeout=true]",
          rfc9438/after-timeout, "rfc9438/decrease[timeout=false]", "rfc9438/decrease[timeout=true]", rfc9438/idle,
          rfc9438/plateau, rfc9438/undo-in-avoidance, "rfc9438/undo[late=false]", "rfc9438/undo[late=true]"]
      - by: 500 bytes over
        in: [lrd/appendix-a, rfc5681/one-real-loss, rfc8985/second-reduction, rfc9937/burst-loss, rfc9937/catching-up,
          rfc9937/earlier-form, rfc9937/further-loss, rfc9937/sacked-before, rfc9937/second-recovery,
          "rfc9937/share[step=1]", "rfc9937/share[step=4]", rfc9937/spread, rfc9937/without-sack]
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
        in: [rfc5681/loss-window-fin, rfc6298/never-early, rfc6298/restart-with-new-rto, rfc6298/timer-restarts,
          rfc6582/timer, rfc7765/few-segments, rfc7765/oldest-segment, "rfc7765/threshold[left=3]",
          "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]", rfc7765/unsent-data,
          "rfc9293/finish[sack=false,lost=12,times=1]", "rfc9293/finish[sack=false,lost=12,times=3]",
          "rfc9293/finish[sack=true,lost=12,times=1]", "rfc9293/finish[sack=true,lost=12,times=3]",
          "rfc9293/resent-size[small=false]"]
      - by: 11000 bytes over
        in: [rfc6582/after-timeout, "rfc9293/finish[sack=false,lost=1,times=3]",
          "rfc9293/finish[sack=true,lost=1,times=3]"]
      - by: 15000 bytes over
        in: ["rfc6675/after-timeout[recovering=false]", "rfc6675/after-timeout[recovering=true]"]
      - by: 2000 bytes over
        in: ["rfc2018/reneging[segments=3]", rfc3522/after-probe,
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]", rfc8985/tlp-before-timeout,
          "rfc8985/tlp-timer[acked=true,written=false]", rfc9293/fin-after-timeout]
      - by: 2100 bytes over
        in: [rfc5681/short-segment-timeout]
      - by: 29000 bytes over
        in: ["3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", frto-2002/burst-loss, frto-2002/reordering,
          frto-2002/sudden-delay, "rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]",
          rapid-ack/allman-minimum, rapid-ack/miyake-duplicate, rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n,
          rapid-ack/miyake-two-segments, "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]",
          "rfc3522/forged-echo[forged=false]", "rfc3522/forged-echo[forged=true]", rfc3522/next-recovery,
          rfc3522/no-timestamps, "rfc3522/other-acks[earlier=true]", rfc3522/real-timeout,
          "rfc3522/second-timeout[spurious=false]", "rfc3522/second-timeout[spurious=true]", rfc3522/spurious-timeout,
          rfc4015/burst, rfc4015/loss-in-the-spike, rfc5682/basic-bursts, rfc5682/basic-duplicate-first,
          rfc5682/basic-later-loss, "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc5682/sack-bursts, rfc5682/sack-duplicate-first,
          "rfc5682/sack-nothing-new[dsack=false]", "rfc5682/sack-nothing-new[dsack=true]", rfc5682/sack-real-loss,
          rfc5682/sack-spurious]
      - by: 3000 bytes over
        in: [rfc4015/adapted-timer, rfc5827/data-waiting, rfc8985/tlp-tail-loss, rfc8985/tlp-then-timeout,
          "rfc8985/tlp-timer[acked=false,written=false]", "rfc9293/finish[sack=false,lost=9,times=3]",
          "rfc9293/finish[sack=true,lost=9,times=3]", rfc9293/later-timeout]
      - by: 31000 bytes over
        in: [fast-timeout/acceptable-ack, "fast-timeout/window[early=0]", "fast-timeout/window[early=1]",
          "fast-timeout/window[early=2]", frto-2002/lost-retransmission, "rfc5681/real-timeout[timestamps=false]",
          "rfc5681/real-timeout[timestamps=true]", rfc5682/basic-full-ack, rfc5682/sack-full-ack]
      - by: 35000 bytes over
        in: [frto-2002/burst, rfc5682/sack-within-recovery]
      - by: 4000 bytes over
        in: ["rfc8985/tlp-one-at-a-time[with_data=false]", "rfc8985/tlp-timer[acked=false,written=true]"]
      - by: 5000 bytes over
        in: ["rfc5681/threshold-from-flight[timeout=true]"]
      - by: 5500 bytes over
        in: [lrd/appendix-a]
      - by: 600 bytes over
        in: ["rfc9293/resent-size[small=true]"]
      - by: 6000 bytes over
        in: ["rfc2018/reneging[segments=8]"]
      - by: 63000 bytes over
        in: ["rfc8985/tlp-new-data[room=false]"]
      - by: 64000 bytes over
        in: ["3g-profile/spike", dclor/before-any-sack, dclor/loss-in-the-stall, dclor/no-loss,
          "dclor/window[timeouts=1]", "dclor/window[timeouts=2]", "dclor/window[timeouts=3]",
          eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]", "eifel-2000/graded[timeouts=2]",
          "eifel-2000/graded[timeouts=3]", eifel-timer/scaled-gain, fast-timeout/late-duplicates, frto-2002/halved,
          "lrd/lost-retransmission[losses=2]", lrd/not-by-timer, rfc3042/window-unchanged,
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]", rfc3708/lost-acks,
          rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc4015/late-detection, rfc4015/not-idle,
          rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]",
          "rfc4015/spurious-timeout[timeouts=1]", "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack,
          "rfc5681/avoidance[timeout=true,acked=1]", "rfc5681/avoidance[timeout=true,acked=2]", rfc5681/go-back,
          rfc5681/loss-window, rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]", rfc6675/young-hole,
          rfc8985/in-recovery, "rfc8985/tlp-new-data[room=true]", "rfc8985/tlp-one-at-a-time[with_data=true]"]
      - by: 65250 bytes over
        in: ["rfc5681/halved[timeout=true]", rfc9438/after-timeout, "rfc9438/decrease[timeout=true]",
          "rfc9438/undo[late=true]"]
      - by: 7000 bytes over
        in: [dclor/no-new-data, rfc5681/slight-reordering, "rfc8985/ambiguous-ack[timestamps=true,delay=1.05]"]
      - by: 8024 bytes over
        in: [eifel-2000/hiccup]
      - by: 9000 bytes over
        in: ["3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]", dclor/reneging, frto-2002/no-new-data,
          rfc3522/dsack-on-the-ack, "rfc3522/other-acks[earlier=false]", rfc3522/timeout-after-fast-retransmit,
          rfc3708/after-probe, rfc5682/basic-no-new-data, "rfc8985/tlp-repair[dsack=false,duplicate=false]",
          "rfc8985/tlp-repair[dsack=false,duplicate=true]", "rfc8985/tlp-repair[dsack=true,duplicate=false]"]
      - check: "rfc5681/3.1-loss-window@loss-window"
        by: 64000 bytes over
        in: [rfc5681/loss-window]
      - check: "rfc5681/3.1-loss-window@loss-window-fin"
        by: 1000 bytes over
        in: [rfc5681/loss-window-fin]
      - check: "rfc5681/3.1-loss-window@short-segment-timeout"
        by: 2100 bytes over
        in: [rfc5681/short-segment-timeout]
  - clause: rfc6298/5
    id: "rfc6298/5:early"
    cause: the time from a transmission to its timeout
    verdict: fail
    example: rfc6298/long-first-sample
    seen:
      - by: 0.139 s under
        in: [rfc9438/after-timeout]
      - by: 0.296 s under
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]", rfc6298/backoff-fin,
          rfc6298/collapse, rfc6298/karn]
      - by: 0.299 s under
        in: [rfc6298/long-first-sample, rfc6298/lost-syn-timestamps]
      - by: 0.348 s under
        in: [rfc6298/maximum-rto]
      - by: 0.587001 s under
        in: ["rfc6298/granularity[window=2000,segments=80]"]
  - clause: rfc6298/5.5
    id: "rfc6298/5.5:syn"
    cause: the wait before a further timeout of a SYN
    verdict: fail
    example: rfc9293/patience-syn
    seen:
      - by: 0.447 s under
        in: ["rfc5681/window-after-lost-syns[passive=false]", rfc6298/backoff-syn, rfc9293/patience-syn]
      - check: "rfc6298/5.5@shared/backoff"
        by: 2.841 s under
        in: [rfc6298/backoff-syn]
      - check: "rfc6298/5.5@shared/backoff repeated"
        by: 3 times
        in: [rfc6298/backoff-syn]
  - clause: rfc6298/5.5
    id: "rfc6298/5.5:data"
    cause: the wait before a further timeout of data
    verdict: fail
    example: "rfc7323/resent[fin=false]"
    reason: It does not back off.
    seen:
      - by: 0.047 s under
        in: ["rfc6298/backoff-data[sack=true]"]
      - by: 0.147 s under
        in: [rfc7323/fresh-echoes]
      - by: 0.169 s under
        in: ["rfc8985/tlp-one-at-a-time[with_data=true]"]
      - by: 0.175 s under
        in: ["rfc8985/tlp-timer[acked=true,written=false]"]
      - by: 0.298 s under
        in: [rfc6298/duplicate-keeps-backoff]
      - by: 0.303 s under
        in: ["rfc8985/tlp-timer[acked=false,written=true]"]
      - by: 0.347 s under
        in: ["rfc6298/backoff-data[sack=false]", rfc6298/collapse]
      - by: 0.359 s under
        in: ["rfc3522/second-timeout[spurious=false]", "rfc3522/second-timeout[spurious=true]"]
      - by: 0.392 s under
        in: [rfc5682/basic-second-timeout]
      - by: 0.398 s under
        in: [rfc6298/maximum-rto]
      - by: 0.403 s under
        in: [rfc3522/after-probe]
      - by: 0.436 s under
        in: ["rfc9293/finish[sack=false,lost=12,times=3]"]
      - by: 0.447 s under
        in: [rfc6298/long-first-sample]
      - by: 0.453 s under
        in: [rfc3708/after-probe, "rfc8985/tlp-one-at-a-time[with_data=false]",
          "rfc8985/tlp-repair[dsack=false,duplicate=false]", "rfc8985/tlp-repair[dsack=false,duplicate=true]",
          "rfc8985/tlp-repair[dsack=true,duplicate=false]", rfc8985/tlp-tail-loss, rfc8985/tlp-then-timeout,
          "rfc8985/tlp-timer[acked=false,written=false]"]
      - by: 0.498 s under
        in: ["rfc7323/resent[fin=false]"]
      - by: 0.499 s under
        in: [eifel-2000/hiccup]
      - by: 0.513 s under
        in: [rfc6298/steep-backoff, rfc9293/patience]
      - by: 0.649 s under
        in: [rfc6298/timer-stops]
      - check: "rfc6298/5.5@duplicate-keeps-backoff"
        by: 0.298 s under
        in: [rfc6298/duplicate-keeps-backoff]
      - check: "rfc6298/5.5@shared/backoff"
        by: 2.141 s under
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]"]
      - check: "rfc6298/5.5@shared/backoff repeated"
        by: 3 times
        in: ["rfc6298/backoff-data[sack=false]", "rfc6298/backoff-data[sack=true]"]
  - clause: rfc9293/3.7.1-mss
    id: "rfc9293/3.7.1-mss:data-and-options-of-segment"
    cause: the data and options of a segment
    verdict: fail
    example: "rfc9293/finish[sack=true,lost=1,times=1]"
    seen:
      - by: 12 bytes over
        in: [dclor/before-any-sack, dclor/loss-in-the-stall, dclor/no-loss, dclor/no-new-data, dclor/reneging,
          "dclor/window[timeouts=1]", "dclor/window[timeouts=2]", "dclor/window[timeouts=3]",
          eifel-2000/fast-retransmit-and-timeout, "eifel-2000/graded[timeouts=1]", "eifel-2000/graded[timeouts=2]",
          "eifel-2000/graded[timeouts=3]", eifel-2000/hiccup, "eifel-2000/reordering[places=3]",
          "eifel-2000/reordering[places=6]", eifel-timer/scaled-gain, rfc3522/after-probe,
          "rfc3522/all-acknowledged[seen_dsack=false]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3522/dsack-on-the-ack, rfc3522/fast-retransmit, "rfc3522/forged-echo[forged=false]",
          "rfc3522/forged-echo[forged=true]", rfc3522/next-recovery, "rfc3522/other-acks[earlier=false]",
          "rfc3522/other-acks[earlier=true]", rfc3522/real-timeout, "rfc3522/second-timeout[spurious=false]",
          "rfc3522/second-timeout[spurious=true]", rfc3522/spurious-timeout, rfc3522/timeout-after-fast-retransmit,
          rfc4015/adapted-timer, rfc4015/burst, rfc4015/ecn-echo, rfc4015/loss-in-the-spike, rfc4015/not-idle,
          rfc4015/real-timeout, "rfc4015/saved-state[timeouts=1]", "rfc4015/saved-state[timeouts=2]",
          "rfc4015/spurious-timeout[timeouts=1]", "rfc4015/spurious-timeout[timeouts=2]", rfc4015/stretch-ack,
          "rfc5681/real-timeout[timestamps=true]", "rfc6298/lossy-link[sack=true]",
          "rfc8985/ambiguous-ack[timestamps=true,delay=1.05]", "rfc9293/finish[sack=true,lost=1,times=1]",
          "rfc9293/finish[sack=true,lost=1,times=3]", "rfc9293/finish[sack=true,lost=12,times=1]",
          "rfc9293/finish[sack=true,lost=12,times=3]", "rfc9293/finish[sack=true,lost=9,times=1]",
          "rfc9293/finish[sack=true,lost=9,times=3]", rfc9293/later-timeout,
          "rfc9293/peer-mss[passive=false,timestamps=true]", "rfc9293/peer-mss[passive=true,timestamps=true]",
          "rfc9293/resent-data[timestamps=true]", "rfc9293/resent-size[small=false]", "rfc9293/resent-size[small=true]"]
      - check: "rfc9293/3.7.1-mss:largest"
        by: 12 bytes over
        in: ["rfc9293/peer-mss[passive=false,timestamps=true]", "rfc9293/peer-mss[passive=true,timestamps=true]",
          "rfc9293/resent-size[small=false]", "rfc9293/resent-size[small=true]"]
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
  frto-2002/lost-retransmission:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
    seen: {"rfc5681/3-cwnd:data-in-network-in-slow-start-after-timeout": 1000 bytes over}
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
    seen: {"rfc5681/3-evidence:retransmission-of-oldest-segment": 1 under}
  rfc5681/fast-recovery:
    verdict: fail
    clauses: {rfc5681/3.2-one-segment: fail}
    seen: {"rfc5681/3.2-one-segment@fast-recovery": 64000 bytes over}
  rfc5681/go-back:
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
    seen: {"rfc5681/3.1-ssthresh@go-back": 15500 bytes over}
  "rfc5681/halved[timeout=false]":
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
    seen: {"rfc5681/3.2-halve:flight": 32000 bytes over}
  "rfc5681/halved[timeout=true]":
    verdict: fail
    clauses: {rfc5681/3.1-ssthresh: fail}
    seen: {"rfc5681/3.1-ssthresh@halved": 32000 bytes over}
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
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: warn
    clauses: {rfc5681/3.1-initial-segments: warn}
    seen: {"rfc5681/3.1-initial-segments@initial-segments": 13936 bytes over}
  rfc5681/initial-window:
    verdict: fail
    clauses: {rfc5681/3.1-initial-window: fail}
    seen: {"rfc5681/3.1-initial-window@initial-window": 20000 bytes over}
  "rfc5681/interleaved[carries=0bytes,opens_by=2000bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
  "rfc5681/interleaved[carries=100bytes,opens_by=0bytes,back=0bytes]":
    verdict: warn
    clauses: {rfc5681/3.2-count: warn}
    seen: {"rfc5681/3.2-count@interleaved": 0 bytes over}
  "rfc5681/odd-duplicates[old=false,fin=true,idle=false]":
    verdict: fail
    clauses: {rfc5681/2-duplicate-ack: fail}
    seen: {"rfc5681/2-duplicate-ack@odd-duplicates": 8000 bytes over}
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
    seen: {"rfc5681/4.3-twice@second-loss": 17100 bytes over}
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
    seen: {"rfc5681/3.1-ssthresh@threshold-after-timeout": 0 bytes over}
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
    seen: {"rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail, rfc6298/5.5: fail}
    seen:
      "rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over
      "rfc6298/5.5:syn-ack": 0.447 s under
  rfc6298/backoff-fin:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
    seen:
      "rfc6298/5.5:fin": 0.347 s under
      "rfc6298/5.5@shared/backoff": 1.045 s under
      "rfc6298/5.5@shared/backoff repeated": 2 times
  rfc6298/backoff-syn-ack:
    verdict: fail
    clauses: {rfc6298/5.5: fail}
    seen:
      "rfc6298/5.5:syn-ack": 0.447 s under
      "rfc6298/5.5@shared/backoff": 0.447 s under
  rfc6298/collapse:
    verdict: unsupported
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/first-sample:
    verdict: fail
    clauses: {rfc6298/2.2: fail}
    seen: {"rfc6298/2.2@first-sample": 0.897 s under}
  "rfc6298/granularity[window=2000,segments=80]":
    verdict: unsupported
  "rfc6298/initial-rto[passive=false]":
    verdict: warn
    clauses: {rfc6298/2.1: warn}
    seen: {"rfc6298/2.1@initial-rto": 0.299 s under}
  "rfc6298/initial-rto[passive=true]":
    verdict: warn
    clauses: {rfc6298/2.1: warn}
    seen: {"rfc6298/2.1@initial-rto": 0.299 s under}
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
    seen: {"rfc6298/3@karn.2": 0.298 s over}
  rfc6298/long-first-sample:
    verdict: unsupported
  rfc6298/lost-syn-sack:
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 2.299 s under}
  rfc6298/lost-syn-timestamps:
    verdict: fail
    clauses: {rfc6298/A: fail}
    seen: {"rfc6298/A@lost-syn-timestamps": 0.796 s under}
  "rfc6298/lost-syn[passive=false]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 2.299 s under}
  "rfc6298/lost-syn[passive=true]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 2.299 s under}
  rfc6298/maximum-rto:
    verdict: fail
    clauses: {rfc6298/2.5: fail}
    seen: {"rfc6298/2.5:after-level-start": 49.999 s under}
  rfc6298/minimum-rto:
    verdict: warn
    clauses: {rfc6298/2.4: warn}
    seen: {"rfc6298/2.4@minimum-rto": 0.233 s under}
  rfc6298/never-early:
    verdict: unsupported
  rfc6298/restart-with-new-rto:
    verdict: unsupported
  "rfc6298/second-sample[factor=0.25]":
    verdict: fail
    clauses: {rfc6298/2.3: fail, rfc6298/2.3-gains: warn}
    seen:
      "rfc6298/2.3-gains@second-sample": 0.98875 s under
      "rfc6298/2.3@second-sample": 0.446 s under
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
    seen:
      "rfc6298/5.1:data": broken
      "rfc6298/5.1:never-resent": broken
  "rfc7323/echo-around-gap[original=false]":
    verdict: warn
    clauses: {rfc7323/4.3-gap: warn}
    seen: {"rfc7323/4.3-gap@echo-around-gap": 200 over}
  "rfc7323/echo-around-gap[original=true]":
    verdict: warn
    clauses: {rfc7323/4.3-gap: warn}
    seen: {"rfc7323/4.3-gap@echo-around-gap": 200 over}
  rfc7323/echo-delayed:
    verdict: warn
    clauses: {rfc7323/4.3-delayed: warn}
    seen: {"rfc7323/4.3-delayed@echo-delayed": 5 over}
  rfc7323/echo-late-original:
    verdict: fail
    clauses: {rfc7323/4.3-older: fail}
    seen: {"rfc7323/4.3-older@echo-late-original": 200 under}
  rfc7323/fresh-echoes:
    verdict: unsupported
  "rfc7323/resent[fin=true]":
    verdict: fail
    clauses: {rfc6298/5.5: fail}
    seen: {"rfc6298/5.5:fin": 0.498 s under}
  "rfc9293/ack-of-unsent[closes=false]":
    verdict: fail
    clauses: {rfc5681/2-window: fail, rfc9293/3.10.7.4-ack: fail}
    seen:
      "rfc5681/2-window:end-of-segment": 65465 bytes over
      "rfc9293/3.10.7.4-ack:never-resent": broken
  "rfc9293/closing[first=false,crossing=true]":
    verdict: fail
    clauses: {rfc6298/5.1: fail, rfc9293/3.6-fin: fail}
    seen:
      "rfc6298/5.1:fin": broken
      "rfc9293/3.6-fin:no-fin": broken
  "rfc9293/closing[first=true,crossing=false]":
    verdict: fail
    clauses: {rfc6298/5.1: fail, rfc9293/3.6-fin: fail}
    seen:
      "rfc6298/5.1:fin": broken
      "rfc9293/3.6-fin:no-fin": broken
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=false]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
    seen: {"rfc9293/3.8.6.1-probe:shrunk": broken}
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 2000 bytes over}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
    seen: {"rfc9293/3.9.2.2-hard@port-unreachable": 6.4 s under}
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
  rfc9293/too-big:
    verdict: warn
    clauses: {rfc9293/3.7.2-fit: warn}
    seen: {"rfc9293/3.7.2-fit@too-big": 200 bytes over}
  rfc9293/too-big-again:
    verdict: unsupported
