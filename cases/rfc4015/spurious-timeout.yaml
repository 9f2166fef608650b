format: 1
title: After a spurious timeout nothing is resent and the flight regains its size
# The second timeout tells this response from the Eifel of 2000, which then halves the window.
detects: rfc4015
needs: rfc3522 or rfc5682
params: {timeouts: [1, 2]}
peer: {timestamps: true}
steps:
  - use: full-window
    with: {least: 4}
  - let: {before: flight}
  - repeat: timeouts
    do:
      - expect: {cause: timeout}
  # The whole flight was only delayed. Its ACKs convince Eifel detection and F-RTO alike.
  - use: late-acks
    with: {rtt: rtt}
  - possible_if:
      that: resent == 0 or before < capacity
      reason: the send buffer has no room for the new data that F-RTO needs
  - check: {clause: rfc4015/step.8, what: resent on the late ACKs, that: resent == 0, fatal: true}
  # With two more ACKs, congestion avoidance alone would regain four segments.
  - use: acks
    with:
      count: if(before < 5 mss, 0, 2)
      rtt: rtt
  - use: could-regain
    with: {before: before}
  - check: {clause: rfc4015/step.9-ssthresh, id: regained, what: the flight regained, that: flight >= before}
control:
  - use: stays-reduced
