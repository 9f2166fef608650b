format: 1
title: A peer that has never sent a SACK block gets another recovery
peer: {sack: true, timestamps: true}
steps:
  - use: stall
    with: {timeouts: 2, sack_seen: false}
  - use: late-acks
    with: {rtt: rtt / 2}
  # DCLOR would send about an eighth of the flight, and resend nothing.
  - check:
      clause: dclor/6-first-sack
      what: another recovery showed
      that: resent > 0 or sent.new > before / 4
