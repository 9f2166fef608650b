format: 1
title: Three SACKs of small segments start recovery
peer: {sack: true}
socket: {nagle: off}
steps:
  - use: handshake
    with: {rtt: 400ms}
  - applies_if: {that: uses_sack, reason: the stack does not use SACK}
  - use: send-and-drain
    with: {segments: 6, rtt: rtt}
  - mark
  - repeat: 5
    do: [write: {bytes: 50 bytes, released: out}]
  - possible_if: {that: sent.data.count == 5, reason: the stack does not send five small segments}
  - for: n
    from: 2
    to: 4
    do:
      - inject: {sack: snd_una + 50 bytes..snd_una + n * 50 bytes, at: "nth(sent.data, n).time + rtt"}
  - settle
  - check: {clause: rfc6675/5-count, what: resent on three SACKs, that: sent.resent > 0}
