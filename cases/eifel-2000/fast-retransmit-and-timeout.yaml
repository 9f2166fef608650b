format: 1
title: A fast retransmit and a timeout of one segment count as two
peer: {timestamps: true}
steps:
  - use: full-window
    with: {least: 6}
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - use: duplicates
    with: {rtt: rtt}
  - assume: resent > 0
  - let: {before: flight}
  - expect: {cause: timeout}
  - inject: {ack: snd_max - 1 mss, answers: original(seg(1)), after: rtt, released: out}
  - check: {clause: eifel-2000/4.2-two, id: flight, what: the flight, that: abs(flight - before / 2) <= 1 mss}
