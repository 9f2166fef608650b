format: 1
title: The window returns in full, by half or not at all, by the number of timeouts
detects: eifel-2000
needs: rfc3522
params: {timeouts: [1, 2, 3]}
peer: {timestamps: true}
steps:
  - use: full-window
    with: {least: 6}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - let: {before: flight}
  - repeat: timeouts
    do:
      - expect: {cause: timeout}
  # With all but one segment acknowledged, the flight shows the window.
  - inject: {ack: snd_max - 1 mss, answers: original(seg(1)), after: rtt, released: out}
  - if: timeouts == 1
    then:
      - check: {clause: eifel-2000/4.2-one, what: the flight, that: flight >= before}
  - if: timeouts == 2
    then:
      - check: {clause: eifel-2000/4.2-two, id: flight, what: the flight, that: abs(flight - before / 2) <= 1 mss}
  - if: timeouts == 3
    then:
      - check: {clause: eifel-2000/4.2-more, what: the flight, that: flight <= 2 mss}
