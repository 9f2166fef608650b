format: 1
title: A delay spike and a reordering, with and without Eifel
source: Ludwig and Katz, "The Eifel Algorithm" (2000), sections 2 to 4
note: >-
  The paper shows traces and no table. Its figures here are read from its text: a go-back-N of the whole
  window of 18 segments, against one retransmission with Eifel.
runs: 1
size: 70 KB
# The paper's link is a cable, and its hosts run BSD. Ours times its handshake, whose RTT says little
# of a segment's on so slow a link, so the minimum RTO keeps the first segment from timing out.
peer: {mss: 472, window: 8496 bytes, timestamps: true}
link: {delay: 1ms, rate: 9.6 kbit/s}
receiver: {ack_every: 2}
show: [needless, lost, time]
parts:
  - id: spike
    title: Data is held for 18 s
    note: >-
      The paper holds it for 13 s, which the next part shows to be too short for our sender. ACKs restart
      its timer for the 7.7 s that the queue takes to drain, and its RTO is longer than that.
    steps: [wait: 29.8s, hiccup: 18s]
    senders:
      - {name: Reno, reference: &reno {counting: acks, initial_window: 1, initial_rto: 3s, min_rto: 2s, tick: 500ms}, published: {needless: 18}}
      - {name: Eifel, reference: &eifel {mechanisms: eifel-2000, counting: acks, initial_window: 1, initial_rto: 3s, min_rto: 2s, tick: 500ms}, published: {needless: 1}}

  - id: short-spike
    title: Data is held for 13 s
    steps: &spike [wait: 29.8s, hiccup: 13s]
    senders: [{name: Reno, reference: *reno}, {name: Eifel, reference: *eifel}]

  - id: overflow
    title: The same with a queue and a window of 12 packets
    link: {delay: 1ms, rate: 9.6 kbit/s, queue: 12}
    peer: {mss: 472, window: 12 * 460 bytes, timestamps: true}
    steps: *spike
    senders:
      - {name: Reno, reference: *reno, published: {lost: 4}}
      - {name: Eifel, reference: *eifel}

  - id: reordering
    title: Six packets overtake one
    steps:
      - wait: 37.7s
      - let: {before: snd_max}
      - link: {data: {late: 100%, late_by: 6.5 * 512 bytes / 9.6 kbit/s}}
      - wait: {until: snd_max > before}
      - link: {late: 0}
    senders:
      - {name: Reno, reference: *reno, published: {needless: 1}}
      - {name: Eifel, reference: *eifel, published: {needless: 1}}
