format: 1
title: SACKs start recovery also on segments with data, or with another window
params:
  - {carries: 100 bytes, opens_by: 0 bytes}
  - {carries: 0 bytes, opens_by: 1000 bytes}
peer: {sack: true, window: 40000}
steps:
  - use: sack-flight
    with: {segments: 8, least: 4}
  - for: n
    from: 2
    to: flight / mss
    do:
      - inject:
          sack: seg(2)..seg(n)
          len: carries
          win: 40000 bytes + n * opens_by
          at: original(seg(n)).time + rtt
      - use: pause
  - settle
  - check: {clause: rfc6675/2-with-data, what: resent on the SACKs, that: sent.released.resent > 0}
