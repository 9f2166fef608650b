format: 1
title: DSACKs, a repeated block and a block beyond the flight start no recovery
params:
  - {dsack: true, repeated: false}
  - {dsack: false, repeated: true}
  - {dsack: false, repeated: false}
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 10, rtt: 400ms, least: 6}
  - wait: {at: original(seg(2)).time + rtt}
  - for: n
    to: 4
    do:
      - if: dsack
        then: [inject: {dsack: snd_una - n * mss..snd_una - (n - 1) * mss}]
        else:
          - if: repeated
            then: [inject: {sack: seg(2)}]
            else: [inject: {sack: snd_max + 1 mss..snd_max + (n + 1) * mss}]
  # RACK acts on the one true block a quarter of an RTT later.
  - possible_if: {that: not (repeated and (paces or reaction > 25ms)), reason: RACK's timer may pass for a reaction}
  - settle
  - check: {clause: rfc6675/2-duplicate, what: resent on four such ACKs, that: sent.released.resent == 0}
