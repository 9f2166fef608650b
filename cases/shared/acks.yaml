format: 1
title: Acknowledges the next segments one by one, each an rtt after it was sent
takes: {count: 1, rtt: 100ms}
# What the stack sent in reaction, in bytes.
gives: [new, resent]
steps:
  - let: {new: 0 bytes, resent: 0 bytes}
  - repeat: count
    do:
      - wait: {until: flight > 0}
      - inject:
          ack: min(snd_una + 1 mss, snd_max)
          at: last_copy(snd_una).time + rtt
          released: out
      - let: {new: new + out.new, resent: resent + out.resent}
