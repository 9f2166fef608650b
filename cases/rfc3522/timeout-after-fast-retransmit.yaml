format: 1
title: An echo of the fast retransmit does not make the timeout after it spurious
peer: {timestamps: true}
steps:
  - use: flight
    with: {least: 6}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: duplicates
    with: {rtt: rtt}
  - applies_if: {that: resent > 0, reason: the stack makes no fast retransmit}
  - let: {fast: sent.retransmissions.first}
  - expect: {cause: timeout}
  - inject: {ack: seg(1).end, tsecr: fast, after: 1.25 * rtt + 5 * reaction, released: out}
  - check: {clause: rfc3522/3.2-once, what: resent on the ACK, that: out.resent > 0}
