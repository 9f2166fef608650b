format: 1
title: One reduction bound holds whether the ACKs move on or not
detects: rfc9937/6937
needs: rfc9937
peer: {mss: 500, sack: true}
steps:
  - use: burst-loss
  - check:
      clause: rfc9937/6937.form
      what: the same bound on four SACKs and on three ACKs
      that: first <= 5 mss and ((by_sacks >= 7 mss and by_acks >= 5 mss) or (by_sacks == 4 mss and by_acks == 3 mss))
      fatal: true
  - check: {clause: rfc9937/6937.bound, what: sent on four SACKs of one segment, that: by_sacks <= 8 mss}
