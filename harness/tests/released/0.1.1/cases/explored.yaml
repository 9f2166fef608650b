# Found by `rexmit explore --seed 1`, and shrunk until no step could go. The rule that broke is
# rfc6298/5.1: Sending data, a SYN or a FIN starts the timer, so that it is sent again if need be.
format: 1
title: "rfc6298/5.1 holds for data, with ack-driven-resend, duplicate-ack, partial-ack, peer-fin"
monitors: alone
peer:
  mss: 1000
steps:
  - let: {rtt: 100ms}
  - connect
  - expect: {flags: S}
  - inject: {flags: SA, ack: 1, after: rtt}
  # A transfer loses segments in one window after another.
  - link: {delay: rtt / 2}
  - receiver: on
  - lose: snd_max + 2 mss..snd_max + 2 mss + 1 mss
  - write: 70 mss
  - wait: 4 * rtt
  - receiver: off
  - wait: rtt
  # The peer closes its side.
  - inject: {flags: FA, ack: snd_una, after: rtt}
  # The peer falls silent.
  - wait: 130s
