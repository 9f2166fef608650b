format: 1
title: An ACK that falls short of the probe does not lead to a second one
params: {with_data: [false, true]}
peer: {sack: true}
steps:
  - use: prompt
  - if: with_data
    then:
      - use: grow
        with: {segments: 12, rtt: 150ms, least: 5, spare: 5}
    else:
      - use: steady-sack
        with: {segments: 5, rtt: 150ms}
      - use: send
        with: {segments: 5}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - expect: {cause: probe}
  - settle
  # It is late, but it gives a sample.
  - inject: {ack: seg(1).end, released: out}
  - expect: {where: it.len > 0, within: 2min, as: next}
  - check: {clause: rfc8985/7.3-one, what: where the next segment starts, that: next.start == snd_una}
