format: 1
title: After two nonces of 0, the third ACK stops the retransmissions
detects: ecn-nonce/wait-2
needs: ecn-nonce
peer: {ecn: true, nonce: true, window: 12000}
steps:
  - use: late-nonce
    with: {zeros: 2}
  - check: {clause: ecn-nonce/IV-wait-2, what: resent on the third ACK, that: resent == 0}
