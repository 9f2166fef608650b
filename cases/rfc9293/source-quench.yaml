format: 1
title: A source quench does not slow the stack down
ip_version: 4
steps:
  - use: full-window
    with: {segments: 8, least: 4, spare: 2}
  - icmp: {is: source_quench, released: out}
  - use: acks
    with: {count: 3, rtt: rtt}
  - check: {clause: rfc9293/3.9.2.2-quench, what: new data on three ACKs, that: new >= 2 mss}
