format: 1
title: F-RTO, Eifel and regular recovery on a slow wireless link
source: Sarolahti, Kojo and Raatikainen, "F-RTO" (2002), section 5
runs: 30
size: 100 KiB
peer: {mss: 256}
receiver: {ack_every: 2}
parts:
  - id: delays
    title: Sudden delays
    note: >-
      Ours loses more, and so F-RTO and Eifel save less time. The paper's link has a send buffer of 1776 bytes
      behind the router's seven packets, and the next part, which has it, comes closer to the paper.
    link: &delays {delay: 200ms, rate: 28.8 kbit/s, queue: 7, stall: 2%, stall_for: 3.5s}
    senders: &delayed
      - name: Regular SACK
        peer: {sack: true}
        reference: &sack {mechanisms: [rfc3042, rfc6675], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 94.13, lost: 9, retransmissions: 57}
      - name: F-RTO with SACK
        peer: {sack: true}
        reference: &sack-frto {mechanisms: [rfc3042, rfc6675, frto-2002], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 76.23, lost: 4, retransmissions: 12}
      - name: Eifel with SACK
        peer: {sack: true, timestamps: true}
        reference: &sack-eifel {mechanisms: [rfc3042, rfc6675, eifel-2000], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 77.94, lost: 11, retransmissions: 16}
      - name: Regular NewReno
        reference: &reno {mechanisms: [rfc3042, rfc6582], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 90.72, lost: 10, retransmissions: 60}
      - name: F-RTO with NewReno
        reference: &reno-frto {mechanisms: [rfc3042, rfc6582, frto-2002], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 75.18, lost: 6, retransmissions: 13}
      - name: Eifel with NewReno
        peer: {timestamps: true}
        reference: &reno-eifel {mechanisms: [rfc3042, rfc6582, eifel-2000], counting: acks, initial_window: 2, initial_rto: 3s}
        published: {time: 79.21, lost: 11, retransmissions: 19}

  - id: delays-buffered
    title: Sudden delays, with the link's own buffer of six packets added to the queue
    link: {delay: 200ms, rate: 28.8 kbit/s, queue: 13, stall: 2%, stall_for: 3.5s}
    senders: *delayed

  - id: losses
    title: Random losses of 5%
    link: {delay: 200ms, rate: 28.8 kbit/s, queue: 7, loss: 5%}
    senders:
      - {name: Regular SACK, peer: {sack: true}, reference: *sack, published: {time: 76.18, lost: 36, retransmissions: 22}}
      - {name: F-RTO with SACK, peer: {sack: true}, reference: *sack-frto, published: {time: 75.69, lost: 36, retransmissions: 24}}
      - {name: Eifel with SACK, peer: {sack: true, timestamps: true}, reference: *sack-eifel, published: {time: 80.68, lost: 39, retransmissions: 26}}
      - {name: Regular NewReno, reference: *reno, published: {time: 82.38, lost: 36, retransmissions: 26}}
      - {name: F-RTO with NewReno, reference: *reno-frto, published: {time: 81.67, lost: 36, retransmissions: 26}}
      - {name: Eifel with NewReno, peer: {timestamps: true}, reference: *reno-eifel, published: {time: 89.64, lost: 38, retransmissions: 27}}

  - id: outages
    title: Bursty losses
    note: >-
      In the paper, Eifel takes lost ACKs for a spurious timeout, because its receiver answers an old duplicate
      with an earlier timestamp. Ours echoes the duplicate's own, which the paper's footnote 3 says avoids the problem.
    link: {delay: 200ms, rate: 28.8 kbit/s, queue: 7, outage_every: 10s, outage_for: 3.5s}
    senders:
      - {name: Regular SACK, peer: {sack: true}, reference: *sack, published: {time: 71.23, lost: 42, retransmissions: 39}}
      - {name: F-RTO with SACK, peer: {sack: true}, reference: *sack-frto, published: {time: 64.94, lost: 42, retransmissions: 40}}
      - {name: Eifel with SACK, peer: {sack: true, timestamps: true}, reference: *sack-eifel, published: {time: 123.89, lost: 50, retransmissions: 45}}
      - {name: Regular NewReno, reference: *reno, published: {time: 74.48, lost: 42, retransmissions: 43}}
      - {name: F-RTO with NewReno, reference: *reno-frto, published: {time: 67.80, lost: 39, retransmissions: 43}}
      - {name: Eifel with NewReno, peer: {timestamps: true}, reference: *reno-eifel, published: {time: 80.03, lost: 42, retransmissions: 42}}

  - id: fairness-a
    title: Three regular connections, joined by three with F-RTO
    together: true
    runs: 20
    size: 50 KiB
    link: *delays
    show: [slowest, fastest]
    senders:
      - {name: "First three, regular", count: 3, peer: {sack: true}, reference: *sack}
      - {name: "Later three, F-RTO", count: 3, start: 3s, peer: {sack: true}, reference: *sack-frto}

  - id: fairness-b
    title: Three regular connections, joined by three more
    note: The paper has only a plot. It finds that the first three fare about the same in both tests.
    together: true
    runs: 20
    size: 50 KiB
    link: *delays
    show: [slowest, fastest]
    senders:
      - {name: "First three, regular", count: 3, peer: {sack: true}, reference: *sack}
      - {name: "Later three, regular", count: 3, start: 3s, peer: {sack: true}, reference: *sack}
