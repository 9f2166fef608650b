format: 1
title: For a control, shows that the third duplicate ACK makes the stack retransmit, and not the second
steps:
  - use: flight
    with: {segments: 8, rtt: 300ms, least: 4}
  - use: duplicates
    with: {count: 2, rtt: rtt}
  - applies_if: {that: resent == 0, reason: the stack resends on two duplicate ACKs}
  - use: duplicates
    with: {count: 1, rtt: rtt}
  - applies_if: {that: resent > 0, reason: the stack does not resend on three duplicate ACKs}
