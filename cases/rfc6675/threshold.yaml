format: 1
title: A hole waits for its third SACK
# With eight segments in flight, NCR takes more, and early retransmit does not apply.
detects: rfc6675/threshold
needs: rfc6675
peer: {sack: true}
steps:
  - use: steady-sack
    with: {segments: 8, rtt: 400ms}
  - use: send
    with: {segments: 8}
  - inject: {sack: seg(2), at: original(seg(8)).time + rtt}
  - inject: {sack: seg(2)..seg(3)}
  - wait: 0.4 * rtt + reaction
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out first}
  - check: {clause: rfc6675/5-threshold, what: resent on two SACKs, that: sent.resent == 0, fatal: true}
  - inject: {sack: seg(2)..seg(4), released: out}
  - check: {clause: rfc6675/5-threshold, what: resent on the third, that: out.resent > 0}
