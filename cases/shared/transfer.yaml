format: 1
title: Switches the receiver on, connects over the case's link, and transfers some segments to open the window
takes: {segments: 10}
steps:
  - receiver: on
  - if: can_connect
    then: [connect]
    else: [listen, inject: {flags: S}]
  - wait: {until: snd_una > 0}
  - write: segments * mss
  - wait: {until: flight == 0 and unsent == 0}
  - mark
