format: 1
title: Acknowledges all that is written, each segment just an rtt after it was sent
takes: {rtt: 100ms}
# No sample of the RTT is longer.
gives: [slowest]
steps:
  - let: {slowest: rtt}
  - while: flight > 0 or unsent > 0
    do:
      - wait: {until: flight > 0}
      - let: {oldest: last_copy(snd_una)}
      - inject: {ack: oldest.end, at: oldest.time + rtt, as: ack}
      - let:
          slowest: max(slowest, ack.time - oldest.time)
