format: 1
title: Acknowledges one segment after another, until one does not add to the flight
takes: {rtt: 100ms, most: 40 mss}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show where slow start ends}
  - let: {was: 0 bytes}
  - while: flight > was and flight <= most
    do:
      - let: {was: flight}
      - use: acks
        with: {rtt: rtt}
