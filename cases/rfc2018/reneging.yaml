format: 1
title: Data that the peer has SACKed and thrown away is resent
params: {segments: [3, 8]}
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: segments, least: 3}
  - let: {end: snd_max}
  - use: sacks
    with: {first: 2, last: flight / mss, rtt: rtt}
  - if: sent.resent == 0
    then: [expect: {retransmit: seg(1).start}]
  # The first segment arrives, and the others are gone.
  - inject: {ack: seg(1).end, after: rtt}
  - mark
  - expect: {retransmit: snd_una, clause: rfc2018/5-left-edge}
  # From here on, all that is resent arrives.
  - while: snd_una < end
    do:
      - wait: {until: "carrying(sent.retransmissions, snd_una).count > 0", clause: rfc2018/5-forget}
      - inject: {ack: last_copy(snd_una).end, after: 1.25 * rtt + 5 * reaction}
      - settle
      - check: {clause: rfc2018/5-forget, what: timeouts for the lost data, that: sent.timeouts.count <= 2, fatal: true}
  - check: {clause: rfc2018/8, what: bytes out of place, that: sent.altered == 0}
control:
  - use: times-out
