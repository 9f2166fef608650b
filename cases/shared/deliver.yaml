format: 1
title: Sends data, and waits for the stack's answer
takes: {at: 1 + 100 bytes, len: 100 bytes}
gives: [data, answer]
steps:
  - inject: {flags: PA, seq: at, len: len, as: data}
  - expect: {flags: A, within: 2s, otherwise: unsupported, as: answer}
  - settle
