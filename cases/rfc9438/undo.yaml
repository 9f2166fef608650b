format: 1
title: A needless fast retransmit may be taken back, but not to more than was lost, and never downward
params: {late: [false, true]}
needs: rfc3708
peer: {mss: 250, sack: true}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show the window}
  - use: grow
    with: {segments: 24, rtt: "if(late, 500ms, 100ms + 2 * reaction)", least: 20, spare: 20}
  - use: sack-loss
    with: {rtt: rtt}
  - let: {copy: seg(1), rounds: 0}
  - inject: {ack: snd_max, after: rtt / 4, released: out}
  - while: late and flight < before + 6 mss
    do:
      - possible_if: {that: rounds < 14, reason: the window does not pass its old size}
      - use: round
        with: {rtt: rtt}
      - let: {rounds: rounds + 1}
  - let: {was: flight}
  - inject: {dsack: copy, released: out}
  - if: late
    then:
      # Only a few segments, since slow start may have come back too.
      - use: round
        with: {rtt: rtt, most: 2 mss}
      - check: {clause: rfc9438/4.9.2-late, what: the flight after the DSACK, that: flight >= was}
    else:
      - check: {clause: rfc9438/4.9.2-no-more, what: the flight after the DSACK, that: flight <= before + 3 mss}
      - use: round
        with: {rtt: rtt}
      - check: {clause: rfc9438/4.9.2-restore, what: the flight a round trip later, that: flight >= before}
