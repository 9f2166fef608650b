format: 1
title: The Eifel retransmission timer against the standard one
source: Ludwig and Sklower, "The Eifel Retransmission Timer" (2000), sections 3 and 4
runs: 1
peer: {mss: 1460, timestamps: true, sack: true, wscale: 2, window: 250000 bytes}
parts:
  - id: curves
    title: Both timers' RTO against the RTT, when every segment is timed
    note: >-
      The load is the most segments in flight, half of them queued. Both RTOs are computed from the same trace, and the plots show its end.
      The link is 100 times as fast as the paper's and the tick 1 ms, to keep the RTT under the cap on the RTO.
    size: 10 MB
    params: {load: [10, 40]}
    link: {delay: (load / 2 - 1) * 25ms, data: {rate: 240 kbit/s, queue: load / 2}}
    show: [standard_margin, eifel_margin, rto_curve]
    senders:
      - {name: SACK, reference: {mechanisms: rfc6675}}

  - id: restart
    title: Restarting the timer by the oldest segment's age, with a queue of one packet
    note: The link carries 9.27 kbit/s of payload, so no sender could gain the paper's 30% on our first row. The paper gives neither throughput.
    size: 200 KB
    peer: {mss: 1460, timestamps: true}
    link: {delay: 1ms, rate: 9.6 kbit/s, queue: 1}
    show: [speedup, throughput, timeouts, needless]
    senders:
      - name: A whole RTO
        reference: {initial_window: 1, initial_rto: 3s, tick: 500ms}
        published: {speedup: 0}
      - name: Less the age
        reference: {restart: age, mechanisms: eifel-2000, initial_window: 1, initial_rto: 3s, tick: 500ms}
        published: {speedup: 30}
