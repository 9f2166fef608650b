format: 1
title: While a whole lost flight is resent, slow start still ends at ssthresh
steps:
  - use: full-window
    with: {segments: 28, least: 20}
  - let: {before: flight, end: snd_max, delay: 1.25 * rtt + 5 * reaction}
  - expect: {cause: timeout}
  - inject: {ack: seg(1).end, after: delay, released: out}
  # This tells F-RTO that the loss is real.
  - inject: {released: out}
  - while: snd_una < end
    do:
      - wait: {until: "carrying(sent.retransmissions, snd_una).count > 0"}
      - inject: {ack: last_copy(snd_una).end, at: last_copy(snd_una).time + delay}
      - use: pause
  - settle
  - check: {clause: rfc5681/3.1-ssthresh, what: the flight once all is repaired, that: flight <= 0.7 * before + 4 mss}
