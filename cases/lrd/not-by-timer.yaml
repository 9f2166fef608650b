format: 1
title: A lost retransmission is resent as promptly when the RTO is long
# A short RTO repairs the same loss almost as soon, and amid SACKs it passes for RACK's timer.
detects: lrd
needs: rfc6675
peer: {sack: true}
link: {delay: 150ms, data: {rate: 8 Mbit/s}}
steps:
  - use: transfer
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: room
    with: {segments: 32}
  # The RTT falls, and the RTO lags far behind.
  - link: {delay: 50ms}
  - lose: {range: seg(1), times: 2}
  - write: 100 mss
  - wait: {until: snd_una >= seg(1).end}
  - let:
      copies: carrying(sent.retransmissions, seg(1).start)
  - check:
      clause: lrd/6.2-resend
      id: delay
      what: from the first retransmission to the last
      that: copies.last.time - copies.time <= if(paces, 600ms, 250ms) + 3 * reaction
