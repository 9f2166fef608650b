format: 1
id: rfc8985
title: The RACK-TLP Loss Detection Algorithm for TCP
status: Proposed Standard
mechanisms:
  - {id: rfc8985, name: RACK, clause: rfc8985/6.2-lost}
  - {id: rfc8985/tlp, name: tail loss probes, clause: rfc8985/7.3-last}
clauses:
  - id: rfc8985/3.4-twice
    level: must
    rule: A lost retransmission is congestion anew, and lowers the window a second time.
    replaced_by: rfc9293/other-control
    reading: A must by 4.3 of RFC 5681, which the section recalls.
  - id: rfc8985/6.2-lost
    level: should
    rule: A segment is lost once a later one has arrived and it is overdue by the reordering window.
    reading: The steps of section 6 have no keyword, so most of them count as recommendations.
  - id: rfc8985/6.2-earlier
    level: must
    rule: Nothing counts as lost that was sent after all that has arrived.
    reading: A must by section 3 of RFC 5681.
  - id: rfc8985/6.2-resent
    level: should
    rule: A retransmission is timed like any segment, so that its loss needs no timeout.
  - id: rfc8985/6.2-ambiguous
    level: should
    rule: An ACK that follows a retransmission by less than the least RTT marks nothing as lost.
  - id: rfc8985/6.2-echo
    level: should
    rule: Nor does one that echoes the timestamp of an earlier copy.
  - id: rfc8985/6.2-window
    level: should
    rule: The reordering window starts at a quarter of the least RTT.
  - id: rfc8985/6.2-timer
    level: should
    rule: A timer marks the loss when the window has passed, without a further ACK.
  - id: rfc8985/6.2-three
    level: should
    rule: Until reordering has been seen, three SACKed segments close the window.
  - id: rfc8985/6.2-recovery
    level: should
    rule: Until then it is also closed during a recovery.
  - id: rfc8985/6.2-reordering
    level: should
    rule: Once reordering has been seen, no number of SACKs starts a recovery before the window has passed.
  - id: rfc8985/6.2-dsack
    level: should
    rule: Each round trip with a DSACK adds a quarter of the least RTT to the window.
    reading: It is checked after reordering has been seen, as some stacks wait for that.
  - id: rfc8985/6.2-round
    level: should
    rule: Further DSACKs of the same round trip add nothing.
  - id: rfc8985/6.2-bound
    level: should
    rule: The window grows no larger than SRTT.
    reading: Some bound is a must by 3.3.2, but a case cannot wait for just any.
  - id: rfc8985/6.2-persist
    level: should
    rule: A widened window lasts for 16 recoveries without a DSACK, and then starts anew.
  - id: rfc8985/6.2-min-rtt
    level: should
    rule: The least RTT is that of the recent past.
    untestable: The text does not say how long that is.
  - id: rfc8985/6.3-young
    level: should
    rule: A timeout does not mark what was sent less than a round trip before it.
  - id: rfc8985/6.3-old
    level: should
    rule: It does mark all that is older than a round trip and the reordering window.
  - id: rfc8985/7.2-schedule
    level: should
    rule: An ACK of new data starts the probe timer, also one that ends some reordering.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.2-pto
    level: should
    rule: The probe comes after twice SRTT.
    mechanism: rfc8985/tlp
    reading: It is checked with several segments in flight, where no delayed ACK may be added.
  - id: rfc8985/7.2-restart
    level: should
    rule: New data, and an ACK of new data, each restart the probe timer.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.2-rto
    level: should
    rule: The probe comes no later than the timeout would have.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.2-recovery
    level: should
    rule: No probe is sent during a recovery.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.3-one
    level: must
    rule: No probe is sent while an earlier one is unanswered.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.3-sample
    level: must
    rule: No probe is sent unless the RTT has been measured since the last.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.3-new
    level: should
    rule: A probe carries new data, if there is some and the window of the peer has room.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.3-last
    level: should
    rule: Otherwise it repeats the last segment.
    mechanism: rfc8985/tlp
    reading: The end of that segment is accepted too.
  - id: rfc8985/7.3-segment
    level: must
    rule: A probe is one segment.
    mechanism: rfc8985/tlp
    reading: A must by the first condition, which allows one packet beyond cwnd.
  - id: rfc8985/7.3-rearm
    level: must
    rule: After a probe, the retransmission timer runs for a whole RTO.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.4.1
    level: should
    rule: The SACK of a probe shows what was sent before it to be lost, and starts a fast recovery.
    mechanism: rfc8985/tlp
  - id: rfc8985/7.4.2-loss
    level: should
    rule: Unless both copies are reported, a resent probe has repaired a loss, and the window falls.
    mechanism: rfc8985/tlp
    replaced_by: rfc9293/other-control
  - id: rfc8985/7.4.2-no-loss
    level: should
    rule: After a DSACK or a bare duplicate ACK for the probe, the window stays.
    mechanism: rfc8985/tlp
    replaced_by: rfc9293/other-control
