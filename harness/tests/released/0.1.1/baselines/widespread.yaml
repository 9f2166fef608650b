# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
mechanisms:
  - "3g-profile"
  - dclor
  - eifel-2000
  - eifel-timer
  - fast-timeout
  - frto-2002
  - lrd
  - rapid-ack
  - rapid-ack/allman
  - rapid-ack/miyake
  - rfc2883
  - rfc3042
  - rfc3168
  - rfc3522
  - rfc3522/safe
  - rfc3708
  - rfc4015
  - rfc4653
  - rfc4653/aggressive
  - rfc4653/careful
  - rfc5682
  - rfc5682/sack
  - rfc5827
  - rfc6582
  - rfc6675
  - rfc6675/threshold
  - rfc6928
  - rfc7323/paws
  - rfc8985
  - rfc8985/tlp
  - rfc9293/other-control
  - srd
faults:
  - clause: rfc9293/3.7.1-mss
    cause: the data and options of a segment
    verdict: fail
    example: "rfc5681/handshake-adds-nothing[passive=false]"
known:
  dclor/loss-in-the-stall:
    verdict: warn
    clauses: {dclor/step.3: warn}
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
  eifel-timer/self-training:
    verdict: inconclusive
  eifel-timer/self-training-backs-off:
    verdict: inconclusive
  rfc3168/one-reduction:
    verdict: warn
    clauses: {rfc3168/6.1.2-once: warn}
  rfc3522/timestamp-wrap:
    verdict: unsupported
  rfc5681/close-in-full-window:
    verdict: fail
    clauses: {rfc5681/3-cwnd: fail}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  rfc5681/one-real-loss:
    verdict: unsupported
  rfc5681/slight-reordering:
    verdict: inconclusive
  rfc6298/never-early:
    verdict: unsupported
  rfc6298/restart-with-new-rto:
    verdict: inconclusive
  rfc6298/timer-restarts:
    verdict: inconclusive
  rfc7765/few-segments:
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  rfc7765/oldest-segment:
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  "rfc7765/threshold[left=3]":
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  "rfc7765/threshold[left=4]":
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  "rfc7765/threshold[left=9]":
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  rfc7765/unsent-data:
    verdict: fail
    clauses: {rfc7765/4-restart: fail}
  "rfc9293/default-mss[passive=false]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
  "rfc9293/default-mss[passive=true]":
    verdict: fail
    clauses: {rfc9293/3.7.1-default: fail}
  rfc9438/after-timeout:
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  "rfc9438/decrease[timeout=false]":
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  "rfc9438/decrease[timeout=true]":
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  rfc9438/idle:
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  rfc9438/plateau:
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  rfc9438/undo-in-avoidance:
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  "rfc9438/undo[late=false]":
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  "rfc9438/undo[late=true]":
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  rfc9438/unused-window:
    verdict: fail
    clauses: {rfc9438/4.4: fail}
  rfc9937/burst-loss:
    verdict: fail
    clauses: {rfc9937/6.2-safe: fail}
  rfc9937/catching-up:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/earlier-form:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/further-loss:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/sacked-before:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/second-recovery:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  "rfc9937/share[step=1]":
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  "rfc9937/share[step=4]":
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/spread:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
  rfc9937/without-sack:
    verdict: fail
    clauses: {rfc9937/6.2-spread: fail}
