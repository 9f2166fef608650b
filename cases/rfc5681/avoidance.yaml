format: 1
title: Congestion avoidance adds about one segment in a round trip
params: {timeout: [false, true], acked: [1, 2]}
steps:
  - possible_if: {that: not paces, reason: a paced flight does not show the window}
  - use: full-window
    with: {rtt: 60ms + 2 * reaction, spare: 14}
  - write: 150 mss
  - let: {before: flight}
  - if: timeout
    then:
      - expect: {cause: timeout}
      - inject: {ack: snd_max, after: rtt, released: out}
    else:
      - use: fast-recovery
        with: {rtt: rtt}
  - mark
  - let: {start: flight}
  # Four round trips take slow start to any legal ssthresh.
  - for: round
    to: 12
    do:
      - let: {end: snd_max}
      - wait: {at: last_copy(snd_una).time + rtt}
      - while: snd_una < end
        do:
          - inject: {ack: "min(snd_una + if(round > 4, acked, 1) * mss, end)"}
      - settle
      - if: round == 4
        then:
          - let: {start: flight}
          - applies_if: {that: start < before + 4 mss, reason: the stack does not reduce its window}
  - assume: {that: sent.resent == 0, reason: the stack timed out on the way}
  - if: rtt <= 110ms
    then:
      - check: {clause: rfc5681/3.1-avoidance-rate, id: growth, what: the growth in eight round trips, that: flight - start <= 9 mss}
    else:
      - check:
          clause: rfc5681/3.1-avoidance-rate
          id: growth
          what: the growth in eight round trips
          that: flight - start <= 9 mss
          unless: rfc9438
  - check: {clause: rfc5681/3.1-avoidance-grows, what: the growth in eight round trips, that: flight - start >= 1 mss}
