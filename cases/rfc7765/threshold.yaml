format: 1
title: The timer gets a whole RTO unless fewer than four segments are left
params: {left: [3, 4, 9]}
steps:
  - use: flight
    with: {segments: left + 1, rtt: 500ms}
  - use: timer-after-ack
    with: {rtt: rtt}
  - if: left == 3
    then: [check: {clause: rfc7765/4-rrthresh, id: wait, what: the wait from the ACK to the timeout, that: waited < earliest(rto)}]
  - if: left == 4
    then: [check: {clause: rfc7765/4-rrthresh, id: wait, what: the wait from the ACK to the timeout, that: waited >= earliest(rto)}]
  - if: left == 9
    then: [check: {clause: rfc7765/4-many, what: the wait from the ACK to the timeout, that: waited >= earliest(rto)}]
