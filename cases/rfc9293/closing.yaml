format: 1
title: A FIN that an ACK leaves out is resent, whichever side closes first
params:
  - {first: false, crossing: false}
  - {first: true, crossing: false}
  - {first: false, crossing: true}
steps:
  - use: handshake
  - use: round-trip
  - if: first
    then: [inject: {flags: FA, released: out}]
  - write: 1 mss
  - close
  - wait: {until: sent.fin, within: rtt, otherwise: continue}
  - if: not sent.fin
    then:
      # A stack may hold its FIN back until all data is acknowledged.
      - inject: {ack: snd_max}
      - expect: {flags: FA}
  - let: {fin: snd_max - 1 bytes}
  - if: crossing
    then: [inject: {flags: FA, ack: fin, after: rtt}]
    else: [inject: {ack: fin, after: rtt}]
  - expect: {retransmit: fin, clause: rfc9293/3.6-fin, id: no-fin}
control:
  - use: handshake
  - close
  - expect: {flags: FA, as: fin}
  - expect: {retransmit: fin, otherwise: unsupported}
