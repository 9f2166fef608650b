format: 1
title: Throughput against the depth of reordering
source: RFC 4653, which has no measurements
note: >-
  One packet in fifty is late by the time of so many others at the bottleneck. The path holds 24 segments and the
  receiver's window 65, so NCR's threshold can cover all but the greatest depths.
runs: 10
size: 1 MB
peer: {sack: true}
params: {depth: [0, 2, 4, 8, 16, 32, 64]}
link:
  delay: 50ms
  data: {rate: 2 Mbit/s, late: 2%, late_by: (depth + 0.5) * 1040 bytes / 2 Mbit/s}
show: [throughput, needless]
senders:
  - {name: SACK, reference: {mechanisms: [rfc3042, rfc6675]}}
  - {name: NCR Careful, reference: {mechanisms: rfc4653/careful}}
  - {name: NCR Aggressive, reference: {mechanisms: rfc4653/aggressive}}
