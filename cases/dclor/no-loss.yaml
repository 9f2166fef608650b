format: 1
title: After a stall without loss, slow start regains the flight
peer: {sack: true, timestamps: true}
steps:
  - use: stall
  - use: late-acks
    with: {rtt: rtt / 2}
  - use: acks
    with: {count: before / mss / 2 + 2, rtt: rtt}
  - check: {clause: dclor/step.4, what: the flight regained, that: flight >= before}
