# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: [lrd, rfc6582, rfc6675, rfc6928, rfc8985, rfc8985/tlp]
faults:
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-after-loss-without-cubic"
    cause: "the data in the network after a loss, without CUBIC"
    verdict: fail
    example: "rfc6582/full-ack[short=1]"
    seen:
      - by: 1902 bytes over
        in: [rfc3042/window-unchanged]
      - by: 2188 bytes over
        in: [rfc9937/burst-loss, rfc9937/catching-up, rfc9937/earlier-form]
      - by: 2348 bytes over
        in: [rfc9937/sacked-before]
      - by: 2616 bytes over
        in: [rfc9937/further-loss]
      - by: 295 bytes over
        in: ["rfc3708/all-duplicated[holes=1,dsacks=0]"]
      - by: 317 bytes over
        in: [rfc9438/undo-in-avoidance]
      - by: 4242 bytes over
        in: [rfc3708/second-recovery]
      - by: 5000 bytes over
        in: ["rfc6582/full-ack[short=1]"]
      - by: 960 bytes over
        in: [rfc4015/real-timeout]
      - by: 992 bytes over
        in: ["rfc9438/undo[late=true]"]
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-after-recovery"
    cause: the data in the network after a recovery
    verdict: fail
    example: "rfc3708/all-duplicated[holes=1,dsacks=0]"
    seen:
      - by: 108 bytes over
        in: ["rfc9438/undo[late=true]"]
      - by: 113 bytes over
        in: [rfc9438/idle]
      - by: 151 bytes over
        in: [rfc9438/undo-in-avoidance]
      - by: 180 bytes over
        in: [rfc9438/after-timeout]
      - by: 242 bytes over
        in: ["rfc9438/decrease[timeout=false]"]
      - by: 254 bytes over
        in: [rfc3708/second-recovery]
      - by: 263 bytes over
        in: ["rfc5681/avoidance[timeout=false,acked=1]", "rfc5681/avoidance[timeout=false,acked=2]"]
      - by: 36 bytes over
        in: [rfc9438/plateau]
      - by: 585 bytes over
        in: ["rfc5681/avoidance[timeout=true,acked=1]", "rfc5681/avoidance[timeout=true,acked=2]"]
      - by: 587 bytes over
        in: ["rfc3708/all-duplicated[holes=1,dsacks=0]"]
      - by: 6 bytes over
        in: [rfc6928/restart-after-loss]
  - clause: rfc5681/3-cwnd
    id: "rfc5681/3-cwnd:data-in-network-in-fast-recovery"
    cause: the data in the network in fast recovery
    verdict: fail
    example: rfc9937/earlier-form
    seen:
      - by: 10600 bytes over
        in: [rfc9293/resent-anywhere]
      - by: 286 bytes over
        in: [rfc9937/sacked-before]
      - by: 356 bytes over
        in: [rfc9937/burst-loss, rfc9937/catching-up, rfc9937/earlier-form]
      - by: 428 bytes over
        in: [rfc9937/further-loss]
  - clause: rfc5681/3.1-stretch-ack
    id: "rfc5681/3.1-stretch-ack:data-in-network-after-stretch-ack"
    cause: the data in the network after a stretch ACK
    verdict: fail
    example: "rfc5681/avoidance[timeout=true,acked=1]"
    seen:
      - by: 1000 bytes over
        in: [frto-2002/burst, frto-2002/lost-retransmission, rapid-ack/miyake-full-ack, rfc3042/window-unchanged,
          "rfc5681/avoidance[timeout=true,acked=1]", "rfc5681/avoidance[timeout=true,acked=2]", rfc5681/stretch-ack,
          rfc5681/threshold-after-timeout, "rfc5681/threshold-from-flight[timeout=false]",
          "rfc5681/threshold-from-flight[timeout=true]", rfc5681/threshold-held, rfc5682/basic-full-ack]
      - by: 250 bytes over
        in: ["rfc5681/halved[timeout=true]", rfc9438/after-timeout, "rfc9438/decrease[timeout=true]"]
      - by: 928 bytes over
        in: [rfc3708/resent-twice, rfc3708/resent-twice-one-dsack, rfc4015/late-detection, rfc5682/sack-full-ack]
      - by: 976 bytes over
        in: [rfc4015/real-timeout]
      - check: "rfc5681/3.1-stretch-ack@stretch-ack"
        by: 5000 bytes over
        in: [rfc5681/stretch-ack]
  - clause: rfc9293/3.10.7.4-ack
    id: "rfc9293/3.10.7.4-ack:added-ack"
    cause: what the stack sends when an ACK of unsent data arrives
    verdict: fail
    example: rfc6298/lost-syn-sack
    seen:
      - by: 0.015363 s over
        in: [rfc6928/restart-after-loss]
      - by: 0.0375 s over
        in: ["rfc6298/backoff-data[sack=false]", rfc6298/collapse]
      - by: 0.038281 s over
        in: ["rfc9293/closing[first=false,crossing=false]", "rfc9293/closing[first=false,crossing=true]",
          "rfc9293/closing[first=true,crossing=false]", "rfc9293/fin-on-data[shrinks=false]"]
      - by: 0.04375 s over
        in: [rfc5681/restart-after-timeout, rfc5681/short-segment-timeout, rfc6298/ambiguous-fast-retransmit,
          rfc6298/ambiguous-split-ack, rfc6298/duplicate-keeps-backoff,
          "rfc6298/idle-is-no-rtt[timestamps=false,closed=false]",
          "rfc6298/idle-is-no-rtt[timestamps=false,closed=true]", rfc6298/maximum-rto, rfc6298/minimum-rto,
          rfc6298/steep-backoff, "rfc9293/closed-again[closes=false]", "rfc9293/closed-again[closes=true]",
          rfc9293/closed-window, "rfc9293/giving-up[open=true]", rfc9293/patience, rfc9293/reset,
          "rfc9293/small-window[closed=true]"]
      - by: 0.051563 s over
        in: ["rfc9293/ack-of-unsent[closes=true]"]
      - by: 0.0875 s over
        in: ["3g-profile/spike", "3g-profile/undetectable[more=0mss,room=20mss,duplicate=false]",
          "3g-profile/undetectable[more=20mss,room=20mss,duplicate=true]",
          "3g-profile/undetectable[more=20mss,room=9mss,duplicate=false]", fast-timeout/late-duplicates,
          frto-2002/burst-loss, frto-2002/halved, frto-2002/no-new-data, frto-2002/reordering, frto-2002/sudden-delay,
          rfc3042/window-unchanged, rfc3522/no-timestamps, rfc3708/resent-twice, rfc3708/resent-twice-one-dsack,
          rfc5681/loss-window, rfc5681/stretch-ack, rfc5681/threshold-after-timeout, rfc5681/threshold-held,
          "rfc5681/timeout-in-recovery[sack=false]", "rfc5681/timeout-in-recovery[sack=true]", rfc5682/basic-bursts,
          rfc5682/basic-duplicate-first, rfc5682/basic-later-loss, rfc5682/basic-no-new-data,
          "rfc5682/basic-other-segments[carries=0bytes,opens_by=1000bytes]",
          "rfc5682/basic-other-segments[carries=10bytes,opens_by=0bytes]", rfc5682/basic-real-loss,
          rfc5682/basic-second-timeout, rfc5682/basic-split-ack, rfc5682/basic-spurious, rfc5682/basic-waits,
          rfc5682/basic-within-recovery, rfc5827/data-waiting, rfc6298/probe-without-sack,
          "rfc6298/timer-survives[acked=0,carries=0bytes,closes=true]",
          "rfc6298/timer-survives[acked=0,carries=100bytes,closes=false]", rfc6582/timeout-in-recovery,
          "rfc9293/ack-of-unsent[closes=false]", rfc9293/fin-after-timeout,
          "rfc9293/ignored-segments[corrupt=false,reset=false]", "rfc9293/ignored-segments[corrupt=false,reset=true]",
          "rfc9293/ignored-segments[corrupt=true,reset=false]", "rfc9293/resent-data[timestamps=false]",
          "rfc9293/unacceptable-ack[old=false]", "rfc9293/unacceptable-ack[old=true]"]
      - by: 0.099188 s over
        in: [rfc8985/tlp-in-recovery]
      - by: 0.1 s over
        in: ["rfc9293/resent-size[small=true]"]
      - by: 0.106055 s over
        in: ["rfc2018/reneging[segments=8]"]
      - by: 0.10918 s over
        in: [rfc5682/sack-within-recovery, "rfc6675/after-timeout[recovering=true]"]
      - by: 0.110524 s over
        in: ["rfc5681/threshold-from-flight[timeout=false]", "rfc5681/threshold-from-flight[timeout=true]"]
      - by: 0.111035 s over
        in: ["rfc8985/tlp-timer[acked=false,written=true]"]
      - by: 0.111209 s over
        in: [rfc9293/many-timeouts]
      - by: 0.116563 s over
        in: [rfc6298/reopened-window]
      - by: 0.119751 s over
        in: ["rfc6298/timer-after-recovery[sack=false]"]
      - by: 0.12522 s over
        in: ["rfc2018/reneging[segments=3]"]
      - by: 0.133594 s over
        in: [rfc8985/tlp-last-segment, "rfc8985/tlp-new-data[room=false]", "rfc8985/tlp-new-data[room=true]",
          "rfc8985/tlp-one-at-a-time[with_data=false]", "rfc8985/tlp-one-at-a-time[with_data=true]",
          rfc8985/tlp-then-timeout, "rfc8985/tlp-timer[acked=false,written=false]"]
      - by: 0.139063 s over
        in: [fast-timeout/acceptable-ack, "fast-timeout/window[early=0]", "fast-timeout/window[early=1]",
          "fast-timeout/window[early=2]", frto-2002/burst, frto-2002/lost-retransmission, rfc5681/go-back,
          "rfc5681/real-timeout[timestamps=false]", rfc5682/basic-full-ack, "rfc6298/oldest-segment[sack=false]",
          "rfc6298/timer-survives[acked=1,carries=0bytes,closes=false]", rfc6582/after-timeout,
          "rfc9293/long-closed-window[outstanding=false]", "rfc9293/long-closed-window[outstanding=true]",
          "rfc9293/shrunk-window[left=0]"]
      - by: 0.141644 s over
        in: ["rfc6298/timer-after-recovery[sack=true]"]
      - by: 0.146875 s over
        in: [rapid-ack/allman-minimum]
      - by: 0.15 s over
        in: [rfc3522/after-probe]
      - by: 0.156738 s over
        in: ["rfc8985/tlp-timer[acked=true,written=false]"]
      - by: 0.158984 s over
        in: [rfc5682/sack-full-ack, "rfc6675/after-timeout[recovering=false]"]
      - by: 0.167017 s over
        in: [rfc6582/timer]
      - by: 0.175 s over
        in: ["rapid-ack/allman-half[share=0.4]", "rapid-ack/allman-half[share=0.6]", rapid-ack/miyake-duplicate,
          rapid-ack/miyake-full-ack, rapid-ack/miyake-go-back-n, rapid-ack/miyake-two-segments,
          "rapid-ack/rapid-or-late[share=0.1]", "rapid-ack/rapid-or-late[share=1.2]"]
      - by: 0.178125 s over
        in: [rfc3708/lost-acks, rfc4015/late-detection, rfc5682/sack-bursts, rfc5682/sack-duplicate-first,
          "rfc5682/sack-nothing-new[dsack=false]", "rfc5682/sack-nothing-new[dsack=true]", rfc5682/sack-real-loss,
          rfc5682/sack-spurious, srd/timeout]
      - by: 0.198377 s over
        in: ["rfc8985/timeout[young=false]"]
      - by: 0.2 s over
        in: [dclor/before-any-sack, dclor/loss-in-the-stall, dclor/no-loss, "dclor/window[timeouts=1]",
          "dclor/window[timeouts=2]", "dclor/window[timeouts=3]", "rfc3522/all-acknowledged[seen_dsack=true]"]
      - by: 0.208594 s over
        in: ["rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=0bytes,opens_by=1000bytes]",
          "rfc6298/timer-put-off[writes=0,back=0,carries=10bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=0,back=1,carries=0bytes,opens_by=0bytes]",
          "rfc6298/timer-put-off[writes=1,back=0,carries=0bytes,opens_by=0bytes]"]
      - by: 0.208984 s over
        in: ["rfc6298/oldest-segment[sack=true]"]
      - by: 0.25327 s over
        in: ["rfc6298/lossy-link[sack=true]"]
      - by: 0.258594 s over
        in: [rfc8985/tlp-needs-a-sample]
      - by: 0.2625 s over
        in: [eifel-timer/shock-absorber]
      - by: 0.275152 s over
        in: [eifel-timer/rtt-drops, "rfc6298/proportion[timestamps=false]"]
      - by: 0.278125 s over
        in: [eifel-timer/restart]
      - by: 0.280469 s over
        in: [rfc6298/fast-retransmit-backoff]
      - by: 0.284153 s over
        in: [rfc8985/tlp-before-timeout]
      - by: 0.313477 s over
        in: [rfc8985/tlp-after-reordering]
      - by: 0.347656 s over
        in: ["rfc7765/threshold[left=3]", "rfc7765/threshold[left=4]", "rfc7765/threshold[left=9]",
          rfc9438/after-timeout]
      - by: 0.353125 s under
        in: [rfc6298/restart-with-new-rto]
      - by: 0.413574 s over
        in: [rfc7765/unsent-data]
      - by: 0.425 s over
        in: ["rfc6298/backoff-data[sack=true]"]
      - by: 0.553906 s over
        in: [rfc6298/karn]
      - by: 0.628923 s over
        in: [rfc8985/tlp-tail-loss]
      - by: 0.648472 s over
        in: [rfc7765/oldest-segment]
      - by: 0.655408 s over
        in: [rfc3708/after-probe]
      - by: 0.759078 s over
        in: [dclor/no-new-data]
      - by: 0.814818 s over
        in: [rfc3522/dsack-on-the-ack, "rfc3522/other-acks[earlier=false]"]
      - by: 1.516757 s over
        in: ["rfc8985/tlp-repair[dsack=false,duplicate=false]", "rfc8985/tlp-repair[dsack=false,duplicate=true]",
          "rfc8985/tlp-repair[dsack=true,duplicate=false]"]
      - by: 1.95 s over
        in: [rfc6298/lost-syn-sack]
      - check: "rfc9293/3.10.7.4-ack:added-ack extra segment"
        in: ["rfc6298/granularity[window=2000,segments=80]", "rfc6298/granularity[window=65535,segments=100]",
          rfc6298/rising-rtt, "rfc6298/second-sample[factor=2]", rfc6298/timer-restarts, rfc7765/few-segments]
      - check: "rfc9293/3.10.7.4-ack:added-ack missing segment"
        in: [rfc2018/reneging-amid-acks]
      - check: "rfc9293/3.10.7.4-ack:added-ack other segment"
        in: [rfc6298/never-early, "rfc8985/timeout[young=true]"]
      - check: "rfc9293/3.10.7.4-ack:never-resent"
        in: ["rfc9293/ack-of-unsent[closes=true]"]
  - clause: rfc9293/3.10.7.4-old-ack
    id: "rfc9293/3.10.7.4-old-ack:added-ack"
    cause: what the stack sends when an old ACK arrives
    verdict: warn
    example: rfc6298/lost-syn-sack
    seen:
      - by: 0.1 s over
        in: ["rfc9293/resent-size[small=true]"]
      - by: 0.15 s over
        in: [rfc3522/after-probe, rfc8985/tlp-last-segment, "rfc8985/tlp-new-data[room=false]",
          "rfc8985/tlp-new-data[room=true]", "rfc8985/tlp-one-at-a-time[with_data=false]",
          "rfc8985/tlp-one-at-a-time[with_data=true]", rfc8985/tlp-then-timeout,
          "rfc8985/tlp-timer[acked=false,written=false]", "rfc8985/tlp-timer[acked=false,written=true]",
          "rfc8985/tlp-timer[acked=true,written=false]"]
      - by: 0.2 s over
        in: [dclor/before-any-sack, dclor/loss-in-the-stall, dclor/no-loss, "dclor/window[timeouts=1]",
          "dclor/window[timeouts=2]", "dclor/window[timeouts=3]", "rfc3522/all-acknowledged[seen_dsack=true]",
          rfc3708/lost-acks, rfc4015/late-detection, rfc5682/sack-bursts, rfc5682/sack-duplicate-first,
          rfc5682/sack-full-ack, "rfc5682/sack-nothing-new[dsack=false]", "rfc5682/sack-nothing-new[dsack=true]",
          rfc5682/sack-real-loss, rfc5682/sack-spurious, "rfc6298/oldest-segment[sack=true]",
          "rfc6298/timer-after-recovery[sack=true]", "rfc6675/after-timeout[recovering=false]", srd/timeout]
      - by: 0.25 s over
        in: [rfc8985/tlp-needs-a-sample]
      - by: 0.25327 s over
        in: ["rfc6298/lossy-link[sack=true]"]
      - by: 0.3 s over
        in: [rfc8985/tlp-after-reordering]
      - by: 0.4 s over
        in: ["rfc6298/backoff-data[sack=true]"]
      - by: 0.5 s over
        in: [rfc6298/lost-syn-sack]
      - by: 0.5025 s over
        in: [rfc8985/tlp-tail-loss]
      - by: 0.759078 s over
        in: [dclor/no-new-data]
      - by: 0.814818 s over
        in: [rfc3522/dsack-on-the-ack, "rfc3522/other-acks[earlier=false]"]
      - by: 2.045051 s over
        in: [rfc8985/tlp-before-timeout]
      - check: "rfc9293/3.10.7.4-old-ack:added-ack other segment"
        in: [rfc3708/after-probe, "rfc8985/tlp-repair[dsack=false,duplicate=false]",
          "rfc8985/tlp-repair[dsack=false,duplicate=true]", "rfc8985/tlp-repair[dsack=true,duplicate=false]"]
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
    seen: {"rfc5681/3.2-halve:flight": 14750 bytes over}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  "rfc5681/initial-segments[announced=1000bytes,mtu=1500]":
    verdict: unsupported
  "rfc5681/initial-segments[announced=4000bytes,mtu=9000]":
    verdict: fail
    clauses: {rfc5681/3.1-initial-size: fail}
    seen: {"rfc5681/3.1-initial-size:first-flight": 1400 bytes over}
  "rfc5681/initial-segments[announced=536bytes,mtu=1500]":
    verdict: unsupported
  "rfc5681/initial-size[announced=4000bytes,mtu=9000]":
    verdict: fail
    clauses: {rfc5681/3.1-initial-size: fail}
    seen: {"rfc5681/3.1-initial-size:first-flight": 25400 bytes over}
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
  rfc5681/one-real-loss:
    verdict: fail
    clauses: {rfc5681/3.2-halve: fail}
    seen: {"rfc5681/3.2-halve:flight": 21715 bytes over}
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc5681/threshold-after-timeout:
    verdict: fail
    clauses: {rfc5681/3.1-avoidance: fail}
    seen: {"rfc5681/3.1-avoidance@threshold-after-timeout": 1000 bytes over}
    reason: In congestion avoidance the window grows by a segment with each ACK.
  "rfc5681/threshold-from-flight[timeout=false]":
    verdict: unsupported
  "rfc5681/threshold-from-flight[timeout=true]":
    verdict: unsupported
  "rfc5681/window-after-lost-syns[passive=false]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
    seen: {"rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over}
  "rfc5681/window-after-lost-syns[passive=true]":
    verdict: fail
    clauses: {rfc5681/3.1-lost-syn: fail}
    seen: {"rfc5681/3.1-lost-syn@window-after-lost-syns": 3000 bytes over}
  rfc6298/fast-retransmit-backoff:
    verdict: unsupported
  rfc6298/karn:
    verdict: fail
    clauses: {rfc6298/3: fail}
    seen: {"rfc6298/3@karn.2": 0.748553 s over}
    reason: It samples the RTT of a retransmitted segment.
  rfc6298/long-first-sample:
    verdict: unsupported
  rfc6298/lost-syn-sack:
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 1.999 s under}
    reason: The RTO is 1 s after a lost SYN.
  "rfc6298/lost-syn[passive=false]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 1.999 s under}
    reason: The RTO is 1 s after a lost SYN.
  "rfc6298/lost-syn[passive=true]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 1.999 s under}
    reason: The RTO is 1 s after a lost SYN-ACK.
  rfc6298/minimum-rto:
    verdict: warn
    clauses: {rfc6298/2.4: warn}
    seen: {"rfc6298/2.4@minimum-rto": 0.749 s under}
    reason: The least RTO is 200 ms.
  rfc6298/restart-with-new-rto:
    verdict: unsupported
  rfc6582/partial-deflation:
    verdict: warn
    clauses: {rfc6582/3.2-deflate: warn}
    seen: {"rfc6582/3.2-deflate@partial-deflation": 2200 bytes over}
    reason: A partial ACK does not deflate the window.
  rfc6675/many-holes:
    verdict: warn
    clauses: {rfc6675/4-pipe: warn}
    seen: {"rfc6675/4-pipe@many-holes": 2121 bytes over}
  rfc6675/two-sacks:
    verdict: unsupported
  rfc6928/restart-after-loss:
    verdict: warn
    clauses: {rfc6928/2-restart: warn}
    seen: {"rfc6928/2-restart@restart-after-loss": 8760 bytes over}
  "rfc8985/dsack-rounds[rounds=1]":
    verdict: warn
    clauses: {rfc8985/6.2-dsack: warn}
    seen: {"rfc8985/6.2-dsack@dsack-rounds": 0.048 s under}
  "rfc8985/dsack-rounds[rounds=7]":
    verdict: warn
    clauses: {rfc8985/6.2-dsack: warn}
    seen: {"rfc8985/6.2-dsack@dsack-rounds": 0.098 s under}
  rfc8985/second-reduction:
    verdict: warn
    clauses: {rfc8985/3.4-twice: warn}
    seen: {"rfc8985/3.4-twice@second-reduction.2": 2552 bytes over}
  "rfc8985/timeout[young=true]":
    verdict: warn
    clauses: {rfc8985/6.3-young: warn}
    seen: {"rfc8985/6.3-young@timeout": 964 bytes over}
  rfc8985/tlp-before-timeout:
    verdict: warn
    clauses: {rfc8985/7.2-rto: warn}
    seen: {"rfc8985/7.2-rto@tlp-before-timeout.2": 0.707898 s over}
  rfc8985/tlp-needs-a-sample:
    verdict: unsupported
  "rfc8985/tlp-new-data[room=true]":
    verdict: warn
    clauses: {rfc8985/7.3-new: warn}
    seen: {"rfc8985/7.3-new@tlp-new-data": 964 bytes under}
  "rfc8985/tlp-repair[dsack=false,duplicate=false]":
    verdict: warn
    clauses: {rfc8985/7.4.2-loss: warn}
    seen: {"rfc8985/7.4.2-loss@tlp-repair": 17352 bytes over}
  rfc8985/window-narrows:
    verdict: unsupported
  "rfc9293/giving-up[open=false]":
    verdict: fail
    clauses: {rfc9293/3.8.3-syn: fail}
    seen: {"rfc9293/3.8.3-syn@giving-up": 52.999 s under}
  rfc9293/old-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 4000 bytes over}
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
    seen: {"rfc9293/3.9.2.2-hard@port-unreachable": 6.1 s under}
  rfc9293/too-big:
    verdict: unsupported
  rfc9293/too-big-again:
    verdict: unsupported
