format: 1
title: After two timeouts in a row, slow start still goes on to half the flight
steps:
  - use: full-window
    with: {segments: 16, least: 12}
  - let: {before: flight}
  - repeat: 2
    do: [expect: {cause: timeout}]
  - inject: {ack: snd_max, after: 1.5 * rtt, released: out}
  - use: slow-start-end
    with: {rtt: rtt}
  - check:
      clause: rfc5681/3.1-ssthresh-held
      what: the flight where slow start ends
      that: flight >= before / 2 - 1 mss
control:
  - use: full-window
    with: {segments: 16, least: 12}
  - let: {before: flight}
  - expect: {cause: timeout}
  - inject: {ack: snd_max, after: 1.5 * rtt, released: out}
  - use: slow-start-end
    with: {rtt: rtt}
  - applies_if: {that: flight >= before / 2 - 1 mss, reason: one timeout lowers ssthresh that far}
