# Run it with `rexmit run FILE`. `rexmit list --clauses` shows the rules that a check can cite.
format: 1
title: The second timeout waits twice as long as the first
peer: {mss: 1000, sack: false, timestamps: false}
steps:
  - use: handshake
    with: {rtt: 100ms}
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  # No step acknowledges it, so it is lost.
  - expect: {retransmit: data, as: first}
  - expect: {retransmit: data, as: second}
  - check:
      clause: rfc6298/5.5
      what: the wait for the second timeout
      that: second.time - first.time >= earliest(2 * rto_behind(first.time - data.time))
