format: 1
title: Delay spikes on a 3G link
source: Sekiguchi and others on spurious timeouts in IMT-2000, sections 4 and 5, and Miyake and others, sections 2 and 5
runs: 1
size: 300 KB
peer: {mss: 1460, sack: true}
link: {delay: 150ms, data: {rate: 384 kbit/s}, acks: {rate: 64 kbit/s}}
receiver: {ack_every: 2}
show: [needless, throughput]
parts:
  - id: spike
    title: One spike when the window of 64 KB is full
    steps:
      - wait: {until: flight >= 44 mss}
      - hiccup: {for: 6s, of: acks}
    senders:
      - name: Regular
        reference: &regular {mechanisms: rfc6675, initial_window: 3, initial_rto: 4s, min_rto: 4s}
        published: {needless: 44}
      - name: F-RTO and the Eifel response
        reference: &profile {mechanisms: [rfc6675, 3g-profile], initial_window: 3}
        published: {needless: 1}

  - id: slow-start
    title: One spike early or late in slow start, with a window as large as the path
    note: The paper has only a plot. There the regular sender suffers most from an early spike, and the other not at all. Ours loses about as much at each moment.
    peer: {mss: 1460, sack: true, window: 14600 bytes}
    params: {segments: [3, 5, 10]}
    steps:
      - wait: {until: flight >= segments * mss}
      - hiccup: {for: 6s, of: acks}
    show: [throughput, needless]
    senders:
      - {name: Regular, reference: *regular}
      - {name: F-RTO and the Eifel response, reference: *profile}

  - id: minimum
    title: The initial and minimum RTO, at the edge of a cell
    note: >-
      The paper measured a live network and gives no distribution of its delays. The stalls here are an
      assumption, so only the trend compares. In the paper the share stays level from 4 s on.
    runs: 300
    size: 50 KB
    link: {delay: 150ms, stall: 1%, stall_for: 1s, data: {rate: 384 kbit/s}, acks: {rate: 64 kbit/s}}
    show: [hit, time]
    senders:
      - {name: 1.5 s, reference: {mechanisms: rfc6675, initial_rto: 1.5s, min_rto: 1.5s}, published: {hit: 10}}
      - {name: 2 s, reference: {mechanisms: rfc6675, initial_rto: 2s, min_rto: 2s}}
      - {name: 3 s, reference: {mechanisms: rfc6675, initial_rto: 3s, min_rto: 3s}}
      - {name: 4 s, reference: {mechanisms: rfc6675, initial_rto: 4s, min_rto: 4s}, published: {hit: 1}}
      - {name: 6 s, reference: {mechanisms: rfc6675, initial_rto: 6s, min_rto: 6s}}
      - {name: 10 s, reference: {mechanisms: rfc6675, initial_rto: 10s, min_rto: 10s}}

  - id: miyake
    title: Miyake's spike, long enough for two timeouts
    size: 500 KB
    peer: {mss: 1460}
    link: {delay: 160ms, rate: 384 kbit/s}
    receiver: {ack_every: 2}
    steps:
      - wait: {until: flight >= 44 mss}
      - wait: 1s
      - hiccup: 7s
    show: [needless, timeouts, time]
    senders:
      - {name: Regular, reference: {mechanisms: rfc6582}, published: {needless: 42, timeouts: 2}}
      - {name: Allman's rule, reference: {mechanisms: [rfc6582, rapid-ack/allman]}}
      - {name: DSACK, peer: {sack: true}, reference: {mechanisms: rfc3708}}
      - {name: Eifel, peer: {timestamps: true}, reference: {mechanisms: [rfc6582, rfc4015]}}
      - {name: Miyake's rules, reference: {mechanisms: [rfc6582, rapid-ack/miyake]}, published: {needless: 2, timeouts: 2}}
