format: 1
title: RTO and bandwidth estimators on traces from the link model
source: Allman and Paxson, "On Estimating End-to-End Network Path Properties" (1999), sections 2 and 3
note: >-
  The paper's traces of 1995 are not available. These come from the link model: a Reno sender with
  delayed ACKs, on paths with losses and short stalls in place of other traffic. Only the trends compare, not the figures.
runs: 30
size: 100 KB
peer: {mss: 512, window: 32768 bytes, sack: true}
receiver: {ack_every: 2}
params:
  rate: [64 kbit/s, 256 kbit/s, 1500 kbit/s]
  rtt: [40ms, 120ms, 300ms]
  loss: [0%, 1%, 5%]
link: {delay: rtt / 2, rate: rate, queue: 30, loss: loss, stall: 2%, stall_for: 80ms}
show: [rto_estimators, bandwidth_estimators]
senders:
  - {name: Reno, reference: {initial_window: 1, initial_rto: 3s, tick: 500ms, sampling: rtt}}
