format: 1
title: A stall of 1, 3 or 7 RTOs leaves a half, an eighth, or two segments of the window
detects: dclor
needs: [rfc6675, rfc3522 or rfc5682]
params: {timeouts: [1, 2, 3]}
peer: {sack: true, timestamps: true}
steps:
  - use: stall
    with: {timeouts: timeouts}
  - use: late-acks
    with: {rtt: rtt / 2}
  - let:
      window: max(before / pow(2, pow(2, timeouts) - 1), 2 mss)
  # F-RTO, if it is the detector, sends two segments of its own first.
  - if: timeouts == 2
    then:
      - check:
          clause: dclor/step.1
          what: new data on the stalled ACKs
          that: sent.new > window - 1 mss and sent.new <= window + 2 mss
    else:
      - check:
          clause: dclor/step.2
          what: new data on the stalled ACKs
          that: sent.new > window - 1 mss and sent.new <= window + 2 mss
