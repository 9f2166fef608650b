format: 1
title: Nothing follows the fast retransmit while the pipe is above the reduced window
peer: {sack: true}
steps:
  - use: full-window
    with: {segments: 32, least: 32, spare: 8}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: sack-until-resent
    with: {rtt: rtt}
  - possible_if: {that: retransmitted and sacked <= 3, reason: three SACKs bring no fast retransmit}
  - let: {earlier: sent.len}
  - for: n
    from: sacked + 2
    to: floor(0.3 * flight / mss)
    do:
      - inject: {sack: seg(2)..seg(n), at: original(seg(n)).time + rtt}
      - use: pause
  - settle
  - check: {clause: rfc6675/5-pipe, what: sent while the pipe is full, that: sent.len - earlier == 0}
