format: 1
title: Every detector and response on the same spikes, reordering and losses
note: >-
  A recovery is spurious if the link had delivered an earlier copy of its first retransmission. It is missed if the sender
  does not then report it, and a report on any other recovery is false. Counts are for one transfer.
runs: 20
size: 300 KB
peer: {sack: true, window: 30000 bytes}
show: [time, needless, spurious, missed, "false"]
senders:
  - {name: None, reference: {mechanisms: rfc6675}}
  - {name: Eifel, peer: &stamps {timestamps: true}, reference: {mechanisms: [rfc6675, rfc3522]}}
  - {name: "Eifel, Eifel response", peer: *stamps, reference: {mechanisms: [rfc6675, rfc3522, rfc4015]}}
  - {name: "Safe Eifel, Eifel response", peer: *stamps, reference: {mechanisms: [rfc6675, rfc3522/safe, rfc4015]}}
  - {name: "Eifel, response of 2000", peer: *stamps, reference: {mechanisms: [rfc6675, eifel-2000]}}
  - {name: "Eifel, DCLOR", peer: *stamps, reference: {mechanisms: [rfc3522, dclor]}}
  - {name: F-RTO of 2002, reference: {mechanisms: [rfc6675, frto-2002]}}
  - {name: F-RTO, reference: {mechanisms: [rfc6675, rfc5682]}}
  - {name: "SACK F-RTO, Eifel response", reference: {mechanisms: [rfc6675, rfc5682/sack, rfc4015]}}
  - {name: "SACK F-RTO, DCLOR", reference: {mechanisms: [rfc5682/sack, dclor]}}
  - {name: DSACK, reference: {mechanisms: rfc3708}}
  - {name: SRD, peer: {echo: true}, reference: {mechanisms: srd}}
  - {name: ECN nonce, peer: &nonce {ecn: true, nonce: true}, reference: {mechanisms: [rfc6675, ecn-nonce]}}
  - {name: "ECN nonce, three more ACKs", peer: *nonce, reference: {mechanisms: [rfc6675, ecn-nonce/wait-3]}}
  - {name: Allman's rule, reference: {mechanisms: [rfc6675, rapid-ack/allman]}}
  - {name: Miyake's rules, reference: {mechanisms: [rfc6675, rapid-ack/miyake]}}
parts:
  - id: spikes
    title: Delay spikes
    link: {delay: 100ms, data: {rate: 1 Mbit/s, stall: 1%, stall_for: 2s}}
  - id: reordering
    title: Reordering by about ten packets
    link: {delay: 100ms, data: {rate: 1 Mbit/s, late: 1%, late_by: 85ms}}
  - id: losses
    title: Losses of data
    link: {delay: 100ms, data: {rate: 1 Mbit/s, loss: 8%}}
  - id: mixed
    title: All three
    link: {delay: 100ms, data: {rate: 1 Mbit/s, stall: 1%, stall_for: 2s, late: 1%, late_by: 85ms, loss: 3%}}
