format: 1
id: 3g-profile
title: A TCP profile against spurious timeouts in 3G networks (Sekiguchi)
mechanisms:
  - {id: 3g-profile, name: 3G profile, clause: 3g-profile/4.4-minimum}
clauses:
  - id: 3g-profile/3.3
    level: must
    rule: A delay spike costs one needless retransmission for each timeout, and no more.
  - id: 3g-profile/4.4-initial
    level: must
    rule: The initial RTO is at least 4 s.
  - id: 3g-profile/4.4-minimum
    level: must
    rule: The RTO is never below 4 s.
    reading: The profile counts as present in any stack with such timers, F-RTO and the Eifel response.
  - id: 3g-profile/6.3
    level: must
    rule: Where F-RTO cannot tell that a timeout was spurious, conventional recovery goes on at once.
