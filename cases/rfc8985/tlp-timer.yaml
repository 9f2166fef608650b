format: 1
title: The probe comes two round trips after the last new data or ACK of it
params:
  - {acked: false, written: false}
  - {acked: true, written: false}
  - {acked: false, written: true}
peer: {sack: true}
steps:
  - use: prompt
  - use: steady-sack
    with: {segments: 5, rtt: 150ms}
  - use: send
    with: {segments: 4}
  - let: {started: original(seg(1)).time, last: sent.data.last.time}
  - if: acked
    then:
      - inject: {ack: seg(1).end, at: started + rtt, as: ack}
      - let:
          slowest: max(slowest, ack.time - started)
          started: ack.time
          last: ack.time
  - if: written
    then:
      - write: {bytes: 1 mss, at: started + rtt / 2}
      - expect: {new: 1 mss, as: data}
      - let: {last: data.time}
  - expect: {cause: probe, as: probe}
  - expect: {cause: timeout, as: timeout}
  # The probe takes the place of an earlier timeout. The wait after it shows the RTO.
  - let:
      least: min(2 * rtt - tick, rto_behind(timeout.time - probe.time) - (last - started))
  - if: acked or written
    then:
      - check: {clause: rfc8985/7.2-restart, what: the wait for the probe, that: probe.time - last >= earliest(least)}
    else:
      - check:
          clause: rfc8985/7.2-pto
          what: the wait for the probe
          that: probe.time - last >= earliest(least) and probe.time - last <= latest(2 * slowest + 2 * tick) + reaction
