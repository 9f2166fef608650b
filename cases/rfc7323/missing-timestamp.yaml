format: 1
title: A segment without the agreed timestamp does not end the connection
peer: {timestamps: true}
steps:
  - use: receive
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - inject: {flags: PA, seq: 101, len: 100 bytes, timestamps: false, released: out}
  - inject: {flags: PA, seq: 101, len: 200 bytes}
  - inject: {flags: PA, seq: 201, len: 100 bytes}
  - expect: {where: it.ack >= 201 and not it.rst, within: 2s, clause: rfc7323/3.2-missing}
