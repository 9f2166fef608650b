format: 1
title: New data is ECN-capable, and the first after a reduction has CWR
params:
  - {echoed: true, timeout: false}
  - {echoed: false, timeout: false}
  - {echoed: false, timeout: true}
peer: {ecn: true}
steps:
  - use: flight
    with: {segments: 8, least: 5, passive: true}
  - applies_if: {that: uses_ecn, reason: the stack does not use ECN}
  - check:
      clause: rfc3168/6.1.2-capable
      what: new data that is not ECN-capable
      that: sent.len - sent.ecn_capable.len == 0
      fatal: true
  - if: echoed
    then: [inject: {flags: AE, ack: snd_max, after: rtt, released: out}]
    else:
      - if: timeout
        then:
          - use: real-timeout
            with: {rtt: rtt}
        else:
          - use: brief-recovery
            with: {rtt: rtt}
  - check: {clause: rfc3168/6.1.2-cwr-once, what: CWR before there is new data, that: not sent.cwr, fatal: true}
  - mark
  - write: {bytes: 4 mss, after: reaction}
  - use: drain
    with: {rtt: rtt}
  - check: {clause: rfc3168/6.1.2-cwr, what: CWR on the first new data, that: sent.data.first.cwr}
  - check:
      clause: rfc3168/6.1.2-cwr-once
      what: CWR on later data
      that: not carrying(sent, seg(2).start..snd_max).cwr
