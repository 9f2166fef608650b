format: 1
id: rfc9937
title: Proportional Rate Reduction (PRR)
status: Proposed Standard
mechanisms:
  - {id: rfc9937, name: proportional rate reduction, clause: rfc9937/6.2-spread}
  - {id: rfc9937/6937, name: the form of RFC 6937, clause: rfc9937/6937.form}
clauses:
  - id: rfc9937/6.1
    level: must
    rule: Each recovery starts its count of what was delivered and sent anew.
  - id: rfc9937/6.2-spread
    level: should
    rule: From the start of a recovery, some ACKs release a segment and some do not.
    reading: The steps of 6.2 have no keyword, so they count as recommendations.
  - id: rfc9937/6.2-share
    level: should
    rule: >-
      While more than ssthresh is in flight, what is sent is to what was delivered as ssthresh is to the
      flight.
    reading: ssthresh is read from the flight after the recovery. Two segments of rounding are accepted.
  - id: rfc9937/6.2-delivered
    level: should
    rule: What counts is the data that an ACK reports, and not the number of ACKs.
  - id: rfc9937/6.2-target
    level: should
    rule: The data in flight comes down to ssthresh, or up to it, and no further.
  - id: rfc9937/6.2-bound
    level: should
    rule: Below ssthresh, an ACK releases at most what it reports and one segment.
  - id: rfc9937/6.2-conservative
    level: should
    rule: That segment is only for an ACK that moves on and shows no further loss.
    replaced_by: rfc9937/6937
  - id: rfc9937/6.2-safe
    level: should
    rule: Such an ACK does release it.
    replaced_by: rfc9937/6937
  - id: rfc9937/6.2-without-sack
    level: should
    rule: Without SACK, each duplicate ACK stands for one delivered segment.
    replaced_by: rfc9937/6937
  - id: rfc9937/6.2-extra-acks
    level: must
    rule: Without SACK, no more counts as delivered than was in flight at the start.
    replaced_by: rfc9937/6937
  - id: rfc9937/6.4
    level: should
    rule: The ACK that ends the recovery sets cwnd to ssthresh.
    replaced_by: rfc9937/6937
  - id: rfc9937/6937.form
    level: may
    rule: As in RFC 6937, one of the two bounds holds on every ACK.
    mechanism: rfc9937/6937
    reading: That text also leaves cwnd where the recovery ends, and has no rules without SACK.
  - id: rfc9937/6937.bound
    level: should
    rule: Under its slow start bound, an ACK releases at most what it reports and one segment.
    mechanism: rfc9937/6937
