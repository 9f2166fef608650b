format: 1
title: A SYN without the options is answered without them
steps:
  - listen
  - inject: {flags: S}
  - expect: {flags: SA, as: reply}
  - check:
      clause: rfc7323/3.2-offered
      what: timestamps or a window scale on the SYN-ACK
      that: not has_option(reply, 8) and not has_option(reply, 3)
control:
  - listen
  - inject: {flags: S, timestamps: true, wscale: 0}
  - expect: {flags: SA, as: reply}
  - applies_if: {that: "has_option(reply, 8) or has_option(reply, 3)", reason: the stack has neither option}
