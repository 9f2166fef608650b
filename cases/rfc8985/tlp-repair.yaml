format: 1
title: A probe lowers the window if it has repaired a loss, and not if both copies arrived
params:
  - {dsack: false, duplicate: false}
  - {dsack: true, duplicate: false}
  - {dsack: false, duplicate: true}
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 10, rtt: 150ms}
  - use: room
    with: {segments: 40}
  - use: send
    with: {segments: 10}
  - expect: {cause: probe, as: probe}
  - settle
  - let: {copy: sent.retransmissions.start..snd_max}
  - inject: {ack: snd_max, at: probe.time + rtt}
  - if: dsack
    then: [inject: {dsack: copy}]
  - if: duplicate
    then: [inject: {ack: snd_max}]
  - applies_if: {that: sent.timeouts.count == 0, reason: the stack timed out before the ACK}
  - write: {bytes: 200 mss, after: reaction, released: out}
  - use: round
    with: {rtt: rtt, most: 1 mss}
  - use: round
    with: {rtt: rtt}
  # Whatever cwnd was, a reduction ends slow start.
  - use: level-off
    with: {rtt: rtt, most: 36 mss}
  - if: dsack or duplicate
    then:
      - check: {clause: rfc8985/7.4.2-no-loss, what: the flight where slow start ends, that: kept >= 19 mss}
    else:
      - check: {clause: rfc8985/7.4.2-loss, what: the flight where slow start ends, that: kept <= 30 mss}
