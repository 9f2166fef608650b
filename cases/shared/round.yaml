format: 1
title: Acknowledges the segments in flight, or so many of them, in one series an rtt after the first was sent
takes: {rtt: 100ms, most: 1 MB}
steps:
  - wait: {until: flight > 0}
  - let:
      end: min(snd_max, snd_una + most)
  - wait: {at: last_copy(snd_una).time + rtt}
  - while: snd_una < end
    do:
      - inject:
          ack: min(snd_una + 1 mss, end)
  - settle
