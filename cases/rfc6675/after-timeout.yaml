format: 1
title: After a timeout, SACKs start no recovery, and what they cover is not resent
params: {recovering: [false, true]}
peer: {sack: true}
steps:
  - use: sack-flight
    with: {segments: 16, least: 12}
  - if: recovering
    then:
      - use: sacks
        with: {first: 2, last: 4, rtt: rtt}
  - expect: {cause: timeout}
  - wait: 1.25 * rtt + 5 * reaction
  # The receiver holds every second segment of the flight, or more.
  - let: {head: "if(recovering, 5, 2)"}
  - inject: {ack: seg(head).start, sack: [seg(head + 1), seg(head + 3)], released: out}
  - for: n
    from: head + 5
    to: head + 7
    do:
      - inject: {sack: [seg(head + 5)..seg(n), seg(head + 3), seg(head + 1)]}
      - use: pause
  - settle
  - check:
      clause: rfc6675/5.1-no-recovery
      what: further copies of the oldest segment
      that: carrying(sent.released.retransmissions, seg(head)).count <= 1
  - inject: {ack: seg(head + 2).start, sack: [seg(head + 5)..seg(head + 7), seg(head + 3)], after: rtt, released: out}
  - check:
      clause: rfc6675/5.1-use-sacks
      what: retransmissions of SACKed segments
      that: carrying(sent.retransmissions, seg(head + 1)).count + carrying(sent.retransmissions, seg(head + 3)).count == 0
