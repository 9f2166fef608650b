format: 1
title: The window is scaled, except in the handshake
params: {passive: [false, true], shift: [3, 15]}
steps:
  - if: passive or not can_connect
    then:
      - listen
      - inject: {flags: S, wscale: shift, raw_win: 1500}
      - expect: {flags: SA, as: syn}
      - applies_if: {that: "has_option(syn, 3)", reason: the stack does not scale windows}
      - inject: {ack: 1, raw_win: "if(shift == 3, 250, 1)", after: 100ms}
    else:
      - connect
      - expect: {flags: S, as: syn}
      - applies_if: {that: "has_option(syn, 3)", reason: the stack does not scale windows}
      - inject: {flags: SA, ack: 1, wscale: shift, raw_win: 1500, after: 100ms}
      - write: {bytes: 4000 bytes, after: reaction, released: out}
      - check: {clause: rfc7323/2.2-syn, what: the first flight, that: flight <= 1500 bytes, fatal: true}
      - inject: {ack: snd_max, raw_win: "if(shift == 3, 250, 1)", after: 100ms}
  - write: {bytes: 4000 bytes, after: reaction, released: out}
  - check: {clause: rfc7323/2.3-scale, id: flight, what: the flight, that: flight > 250 bytes, fatal: true}
  - check: {clause: rfc7323/2.3-scale, id: flight, what: the flight, that: "flight <= if(shift == 3, 2000 bytes, 16 KiB)"}
