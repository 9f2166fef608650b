format: 1
title: An ACK is rapid at 0.4 of the RTT, and not at 0.6
detects: rapid-ack/allman
needs: rapid-ack
params: {share: [0.4, 0.6]}
steps:
  - use: flight
    with: {rtt: "max(400ms, 6 * reaction)", least: 4}
  - use: first-ack-after
    with: {delay: share * rtt}
  - if: share < 0.5
    then:
      - check: {clause: rapid-ack/allman.half, id: resent, what: resent after the timeout, that: resent == 0}
    else:
      - check: {clause: rapid-ack/allman.half, id: resent, what: resent after the timeout, that: resent > 0}
