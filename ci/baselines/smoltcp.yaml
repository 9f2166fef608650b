# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 2
suite: 0.1.2
behind:
  explore: 0.1.0
mechanisms: []
known:
  "rfc2018/other-blocks[timestamps=false]":
    verdict: unsupported
  "rfc2018/other-blocks[timestamps=true]":
    verdict: unsupported
  "rfc5681/duplicates-after-close[own=false]":
    verdict: fail
    clauses: {rfc5681/3-evidence: fail}
    seen: {"rfc5681/3-evidence:retransmission-of-oldest-segment": 1 under}
  "rfc5681/handshake-adds-nothing[passive=false]":
    verdict: unsupported
  "rfc5681/handshake-adds-nothing[passive=true]":
    verdict: unsupported
  rfc5681/idle:
    verdict: warn
    clauses: {rfc5681/4.1-restart: warn}
    seen: {"rfc5681/4.1-restart@idle": 6000 bytes over}
  "rfc5681/initial-size[announced=100bytes,mtu=1500]":
    verdict: fail
    clauses: {rfc5681/3.1-initial-size: fail}
    seen: {"rfc5681/3.1-initial-size:first-flight": 1000 bytes over}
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
    seen: {"rfc5681/2-duplicate-ack@odd-duplicates": 1000 bytes over}
  rfc5681/path-mtu:
    verdict: unsupported
  rfc5681/restart-after-request:
    verdict: unsupported
  rfc5681/sequence-wrap:
    verdict: unsupported
  rfc6298/fin-after-duplicates:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen:
      "rfc6298/5.1:fin": broken
      "rfc6298/5.1:never-resent": broken
    reason: Three duplicate ACKs stop the timer of a lone FIN.
  rfc6298/long-first-sample:
    verdict: unsupported
  rfc6298/lost-syn-sack:
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 0.999 s under}
    reason: After a lost SYN the RTO stays at 2 s.
  "rfc6298/lost-syn[passive=false]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 0.999 s under}
    reason: After a lost SYN the RTO stays at 2 s.
  "rfc6298/lost-syn[passive=true]":
    verdict: fail
    clauses: {rfc6298/5.7: fail}
    seen: {"rfc6298/5.7:wait": 0.999 s under}
    reason: After a lost SYN the RTO stays at 2 s.
  rfc6298/reopened-window:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
    seen:
      "rfc6298/5.1:data": broken
      "rfc6298/5.1:never-resent": broken
    reason: The timer stays off when a closed window reopens.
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
  "rfc9293/ack-of-unsent[closes=false]":
    verdict: fail
    clauses: {rfc9293/3.10.7.4-ack: fail}
    seen: {"rfc9293/3.10.7.4-ack:never-resent": broken}
  "rfc9293/giving-up[open=false]":
    verdict: unsupported
  "rfc9293/giving-up[open=true]":
    verdict: unsupported
  "rfc9293/long-closed-window[outstanding=true]":
    verdict: fail
    clauses: {rfc9293/3.8.6.1-probe: fail}
    seen:
      "rfc9293/3.8.6.1-probe:no-probe": broken
      "rfc9293/3.8.6.1-probe:shrunk": broken
  rfc9293/overtaken-window:
    verdict: fail
    clauses: {rfc9293/3.10.7.4-window: fail}
    seen: {"rfc9293/3.10.7.4-window:flight": 2000 bytes over}
  rfc9293/port-unreachable:
    verdict: warn
    clauses: {rfc9293/3.9.2.2-hard: warn}
    seen: {"rfc9293/3.9.2.2-hard@port-unreachable": 6.1 s under}
  "rfc9293/reset-reported[open=false]":
    verdict: unsupported
  "rfc9293/reset-reported[open=true]":
    verdict: unsupported
  rfc9293/too-big:
    verdict: warn
    clauses: {rfc9293/3.7.2-fit: warn}
    seen: {"rfc9293/3.7.2-fit@too-big": 200 bytes over}
  rfc9293/too-big-again:
    verdict: unsupported
