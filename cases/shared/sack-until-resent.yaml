format: 1
title: With segment 1 missing, SACKs the others one at a time until the stack retransmits
takes: {rtt: 100ms}
# How many segments were SACKed, whether the last SACK brought the retransmission, and how many
# segments were in flight before it.
gives: [sacked, retransmitted, in_flight]
steps:
  - let: {sacked: 0, retransmitted: false, in_flight: flight / mss}
  - while: sent.retransmissions.count == 0 and seg(sacked + 2).end <= snd_max
    do:
      - let: {sacked: sacked + 1, in_flight: flight / mss}
      - inject:
          sack: seg(2)..seg(sacked + 1)
          at: original(seg(sacked + 1)).time + rtt
          released: out
      - let: {retransmitted: out.resent > 0}
