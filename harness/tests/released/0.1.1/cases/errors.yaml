format: 1
title: ICMP, errors, a control and the newer expressions
peer: {mss: 1440, sack: true, first_tsval: 7}
socket: {isn: 1000}
params: {passive: [false, true]}
steps:
  - use: handshake
    with: {passive: passive or not can_connect}
  - possible_if: {that: capacity >= 2 mss and not offloaded, reason: the buffer is too small}
  - write: {bytes: 1 mss, released: first}
  - icmp: {is: too_big, mtu: 1280, about: first}
  - expect: {retransmit: first, as: again}
  - check: {that: again.size <= 1240 bytes and again.altered == 0, clause: rfc9293/3.7.2-fit, unless: rfc9438}
  - settle
  - silence: {of: errors, for: 100ms}
  - inject: {flags: R}
  - error: {is: reset, within: 1s}
control:
  - use: handshake
  - write: 1 mss
  - wait: {for: 200ms, as: out}
  - applies_if: {that: out.resent == 0, reason: it resends without the error}
