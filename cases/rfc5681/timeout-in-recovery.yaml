format: 1
title: A timeout during fast recovery leads to slow start
params: {sack: [false, true]}
peer: {sack: sack}
steps:
  - use: full-window
    with: {least: 8, spare: 4}
  - if: uses_sack
    then:
      - use: sacks
        with: {rtt: rtt}
    else:
      - use: duplicates
        with: {rtt: rtt}
  - applies_if: {that: sent.resent > 0, reason: the stack makes no fast retransmit}
  - expect: {cause: timeout, as: timeout}
  - wait: {for: 1.25 * rtt + 5 * reaction, as: rest}
  - applies_if: {that: timeout.len + rest.len <= 1 mss, reason: the window is not one segment after the timeout}
  # The ACK covers what the duplicates stood for, and the rest of the flight is lost.
  - inject: {ack: "seg(if(uses_sack, 4, 1)).end", released: out}
  - check:
      clause: rfc5681/4.3-lost-retransmission
      what: sent on the first ACK after the timeout
      that: out.len <= (1 + max(1, carrying(out, snd_una).count)) * mss
control:
  - use: full-window
    with: {least: 8, spare: 4}
  - expect: {cause: timeout}
  - inject: {ack: seg(1).end, after: 1.25 * rtt + 5 * reaction, released: out}
  - applies_if: {that: out.len <= 2 mss, reason: the stack sends as much after any timeout}
