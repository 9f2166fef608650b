format: 1
title: The late ACK of an original does not make the segments before its retransmission look lost
params:
  - {timestamps: false, delay: 0.3}
  - {timestamps: true, delay: 1.05}
peer: {sack: true, timestamps: timestamps}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 12, rtt: 300ms}
  - applies_if: {that: uses_timestamps == timestamps, reason: the stack does not use timestamps}
  - use: send
    with: {segments: 12}
  - use: sack-loss
    with: {rtt: rtt}
  - let: {again: last_copy(seg(1))}
  - if: timestamps
    then:
      - inject: {ack: seg(4).end, tsecr: original(seg(1)), at: again.time + delay * rtt}
    else:
      - inject: {ack: seg(4).end, at: again.time + delay * rtt}
  - wait: rtt / 2
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out before the ACK}
  # A partial ACK may bring the next segment, and a rescue or a probe the last.
  - let: {copies: "carrying(sent.retransmissions, seg(6)..seg(11)).count"}
  - if: timestamps
    then: [check: {clause: rfc8985/6.2-echo, what: retransmissions of later segments, that: copies == 0}]
    else: [check: {clause: rfc8985/6.2-ambiguous, what: retransmissions of later segments, that: copies == 0}]
