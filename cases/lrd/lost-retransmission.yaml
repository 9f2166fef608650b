format: 1
title: A segment is resent as often as it is lost, with no timeout
detects: lrd
needs: rfc6675
params: {losses: [1, 2]}
peer: {sack: true}
link: {delay: 50ms, data: {rate: 8 Mbit/s}}
steps:
  - use: transfer
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  # New data must follow a whole window, which cannot be acknowledged meanwhile.
  - use: room
    with: {segments: 32}
  - lose: {range: seg(1), times: losses}
  - write: 100 mss
  - wait: {until: snd_una >= seg(1).end}
  - let:
      copies: carrying(sent.retransmissions, seg(1).start)
  - check: {clause: lrd/6.2-resend, what: timeouts, that: sent.timeouts.count == 0}
  # Amid a stream of ACKs a timeout can pass for a reaction, but it cannot be this prompt: new data
  # follows the retransmission within a round trip, and its SACK within another.
  - check:
      clause: lrd/6.2-resend
      id: delay
      what: from the first retransmission to the last
      that: copies.last.time - copies.time <= if(paces, 400ms, 250ms) + 3 * reaction
  - check: {clause: lrd/6.2-wait, what: retransmissions of the segment, that: copies.count <= losses}
