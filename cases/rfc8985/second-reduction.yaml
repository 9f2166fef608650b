format: 1
title: A lost retransmission leaves the window reduced twice
peer: {mss: 500, sack: true}
steps:
  - use: prompt
  - use: grow
    with: {rtt: 200ms, least: 24, spare: 24}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - let: {last: before / mss}
  - wait: {at: original(seg(last)).time + rtt}
  - use: sack-series
    with: {lowest: 3, first: 3, last: last}
  - inject: {sack: seg(2)..snd_max, after: 1.1 * rtt + reaction, released: out}
  - wait: rtt / 2
  - possible_if:
      that: carrying(sent.retransmissions, seg(1).start).count == 2 and sent.timeouts.count == 0
      reason: the SACKs do not make the stack resend the first segment twice
  - inject: {ack: snd_max, released: out}
  # A stack may hold segments back for an ACK that is due at once, so these come early.
  - use: level-off
    with: {rtt: 0.8 * rtt}
  - check:
      clause: rfc8985/3.4-twice
      what: the flight where slow start ends
      that: kept <= 0.49 * (before + 2 mss) + 2 mss
  - check:
      clause: rfc8985/3.4-twice
      what: the flight where slow start ends, without CUBIC
      that: kept <= 0.25 * (before + 2 mss) + 3 mss
      unless: rfc9438
