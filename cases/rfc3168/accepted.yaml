format: 1
title: A SYN that asks for ECN gets a SYN-ACK that accepts it
detects: rfc3168
peer: {ecn: true}
steps:
  - use: handshake
    with: {passive: true}
  - check: {clause: rfc3168/6.1.1-setup, what: ECN-Echo without CWR on the SYN-ACK, that: syn.ece and not syn.cwr}
