format: 1
title: After three nonces of 0, the fourth ACK stops the retransmissions
detects: ecn-nonce/wait-3
needs: ecn-nonce
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: late-nonce
    with: {zeros: 3}
  - check: {clause: ecn-nonce/IV-wait-3, what: resent on the fourth ACK, that: resent == 0}
