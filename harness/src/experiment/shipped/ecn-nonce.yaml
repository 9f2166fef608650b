format: 1
title: The share of spurious timeouts that the ECN nonce detects
source: Welzl, on detecting spurious loss events with the ECN nonce, section IV
note: The paper's shares are computed, not measured. Ours have a standard error of up to 1.6 points.
runs: 1000
size: 40 KB
peer: {ecn: true, nonce: true}
link: {delay: 50ms, rate: 1 Mbit/s}
steps:
  - wait: {until: flight >= 12 mss}
  - hiccup: {for: 1.5s, of: acks}
show: [detected, needless]
senders:
  - {name: ecnsp_param 0, reference: {mechanisms: [rfc6582, ecn-nonce]}, published: {detected: 50}}
  - {name: ecnsp_param 1, reference: {mechanisms: [rfc6582, ecn-nonce/wait-1]}, published: {detected: 75}}
  - {name: ecnsp_param 2, reference: {mechanisms: [rfc6582, ecn-nonce/wait-2]}, published: {detected: 87.5}}
  - {name: ecnsp_param 3, reference: {mechanisms: [rfc6582, ecn-nonce/wait-3]}, published: {detected: 93.7}}
