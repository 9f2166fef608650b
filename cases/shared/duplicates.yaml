format: 1
title: Sends duplicate ACKs, the first an rtt after the second segment in flight was sent
takes: {count: 3, rtt: 100ms}
# What the stack sent in reaction, in bytes.
gives: [new, resent]
steps:
  - let: {new: 0 bytes, resent: 0 bytes}
  - wait:
      at: original(min(snd_una + 1 mss, snd_max - 1 bytes)).time + rtt
  - repeat: count
    do:
      - inject: {released: out}
      - let: {new: new + out.new, resent: resent + out.resent}
