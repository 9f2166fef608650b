format: 1
title: Lets the timer expire, and acknowledges all so late that no detector can call that spurious
takes: {rtt: 100ms}
steps:
  - expect: {cause: timeout}
  - inject: {ack: snd_max, after: 1.25 * rtt + 2 * reaction, released: out}
