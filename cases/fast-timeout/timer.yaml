format: 1
title: The third duplicate ACK restarts the timer from a doubled SRTT
params: {late: [false, true]}
# The algorithm ends the backoff without a sample, which the monitors would blame.
monitors: off
steps:
  - use: flight
    with: {segments: 12, rtt: 400ms, least: 4}
  - use: timeout
    with: {more: 0}
  - let: {rto: timeout.gap}
  # Late duplicate ACKs come just before the backed-off timer would fire.
  - wait:
      for: if(late, 2 * rto_behind(rto) - rtt - tick - 2 * reaction, rtt / 4)
  - use: duplicates
    with: {rtt: rtt}
  - let: {third: arrived.last.time}
  - assume: sent.timeouts.count == 1
  - expect: {cause: timeout, as: next}
  - if: late
    then:
      - check:
          clause: fast-timeout/step.5-restart
          what: the wait for the next timeout
          that: next.time - third >= earliest(2 * ticks_down(rtt))
    else:
      - check:
          clause: fast-timeout/step.5-srtt
          id: wait
          what: the wait for the next timeout
          that: next.time - third >= earliest(2 * ticks_down(rtt))
      # The ACKs of a slow stack have queued, so its SRTT may be anything below its RTO.
      - check:
          clause: fast-timeout/step.5-srtt
          id: wait
          what: the wait for the next timeout
          that: next.time - third <= if(paces or reaction > 25ms, 2 * rto - tick, latest(rto + tick + ticks_up(rtt + reaction)))
