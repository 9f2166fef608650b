format: 1
title: A peer that ignores the Echo option in the SYN gets no more of them
peer: {sack: true}
steps:
  - use: handshake
  - use: round-trip
  - check:
      clause: srd/echo-negotiation
      what: data has an Echo option
      that: not has_option(data, 254, 0xEC01)
