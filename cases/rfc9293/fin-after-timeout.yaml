format: 1
title: Going back after a timeout does not leave out the FIN
steps:
  - use: flight
    with: {segments: 3, least: 2}
  - close
  - settle
  - possible_if: {that: sent.fin, reason: the FIN does not follow the data at once}
  - let: {fin: snd_max - 1 bytes}
  - expect: {cause: timeout}
  - inject: {ack: fin, after: rtt}
  - expect: {retransmit: fin, clause: rfc9293/3.6-fin, id: no-fin}
control:
  - use: times-out
