format: 1
title: Slow start regains the flight from before the first timeout
params: {timeouts: [1, 2]}
peer: {timestamps: true}
steps:
  - use: full-window
    with: {segments: 24, least: 4}
  - let: {before: flight, high: snd_max}
  - repeat: timeouts
    do:
      - expect: {cause: timeout}
  # These ACKs empty the flight, so step 9 leaves a small cwnd and only ssthresh can bring it back.
  - inject: {ack: high - 1 mss, answers: original(seg(1)), after: rtt, released: out}
  - inject: {ack: high, answers: original(high - 1 mss), released: out}
  - use: regain
    with: {before: before, rtt: rtt}
  - if: timeouts == 1
    then:
      - check: {clause: rfc4015/step.9-ssthresh, id: regained, what: the flight regained, that: flight >= before}
    else:
      - check: {clause: rfc4015/step.0, what: the flight regained, that: flight >= before}
