# Payloads and addresses are left out. The writes are inferred from when new data was sent.
format: 1
title: "The peer's side of minimum-rto.pcapng, replayed"
monitors: alone
peer: {mss: none}
steps:
  - connect
  - expect: {flags: S}
  - inject: {flags: SA, ack: 1, win: 65535 bytes, mss: 1000 bytes, after: 100ms}
  - write: 1000 bytes
  - wait: {until: snd_max >= 1001}
  - inject: {ack: 1001, after: 100ms}
  - write: 1000 bytes
  - expect: {retransmit: 1001..2001, cause: timeout, within: 2s, otherwise: continue}   # it took 1s
  # The capture ends with data unacknowledged.
  - wait: 20ms
  - expect: {retransmit: 1001..1002, within: 130s, otherwise: continue}
