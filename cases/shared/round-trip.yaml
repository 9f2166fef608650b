format: 1
title: Sends one segment and acknowledges it after rtt
takes: {rtt: 100ms}
# The stack's clock reads the sample as `sample` at least.
gives: [data, ack, sample]
steps:
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  - inject: {ack: data.end, after: rtt, as: ack}
  - let: {sample: ticks_down(ack.time - data.last.time)}
