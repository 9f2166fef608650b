format: 1
title: Two full segments never wait for an ACK
# Many stacks acknowledge each of their first segments anyway.
params: {pairs: [2, 12]}
peer: {mss: 1460}
steps:
  - use: handshake
  - let:
      full: if(has_option(syn, 2), syn.mss, 536 bytes)
  - possible_if: {that: full <= 1460 bytes and sent.last.win >= 2 * full, reason: two full segments do not fit}
  - repeat: pairs
    do:
      - if: sent.last.ack + sent.last.win >= peer_nxt + 2 * full
        then:
          - repeat: 2
            do:
              - inject: {flags: A, len: full}
              - if: pairs > 2
                then: [read: full]
          - settle
          - check:
              clause: rfc5681/4.2-second
              what: the data that waits for an ACK
              that: peer_nxt - sent.last.ack < 2 * full
