format: 1
title: After one nonce of 0, the second ACK stops the retransmissions
detects: ecn-nonce/wait-1
needs: ecn-nonce
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: late-nonce
    with: {zeros: 1}
  - check: {clause: ecn-nonce/IV-wait-1, what: resent on the second ACK, that: resent == 0}
