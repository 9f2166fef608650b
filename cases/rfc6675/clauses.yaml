format: 1
id: rfc6675
title: A Conservative Loss Recovery Algorithm Based on SACK
status: Proposed Standard
replaced_by: [rfc8985, rfc9937]
mechanisms:
  - {id: rfc6675, name: SACK recovery, clause: rfc6675/4-next-seg}
  - {id: rfc6675/threshold, name: a threshold of three SACKs, clause: rfc6675/5-threshold}
clauses:
  - id: rfc6675/2-duplicate
    level: must
    rule: An ACK that SACKs nothing new is no duplicate, whether its blocks are DSACKs, repeated or untrue.
    reading: A must by section 5, which counts only these. An ACK with no block at all may count by RFC 5681.
  - id: rfc6675/2-with-data
    level: must
    rule: An ACK that SACKs something new is a duplicate, even if it carries data or moves the window.
  - id: rfc6675/4-update
    level: must
    rule: Every block of every ACK goes into the scoreboard, and stays there.
    reading: A must by the opening of section 5. That SACKed data stays in the buffer is rfc2018/8.
  - id: rfc6675/4-next-seg
    level: should
    rule: As the window allows, each hole that the SACKs show to be lost is resent, without a partial ACK.
    reading: >-
      Any recovery that reads SACKs in this way counts, RACK (RFC 8985) among them. The choice of
      segment is a must, but step C of section 5 only recommends sending it.
  - id: rfc6675/4-is-lost
    level: must
    replaced_by: rfc8985
    rule: While there is new data, a hole with fewer than three segments SACKed above it is not resent.
    reading: It is checked after some reordering, when RACK (RFC 8985) waits too.
  - id: rfc6675/4-order
    level: must
    rule: Lost holes are resent from the lowest up, and before any new data.
  - id: rfc6675/4-once
    level: must
    rule: One recovery resends a hole once.
    reading: >-
      A must by HighRxt in rule 1. It is checked where nothing sent after the retransmission has arrived.
  - id: rfc6675/4-new-data
    level: should
    rule: With no lost hole left, new data goes out as the pipe drains.
    reading: Rule 2 is a must, but step C only recommends sending.
  - id: rfc6675/4-last-holes
    level: should
    replaced_by: rfc8985
    rule: With no new data, a hole below a SACK is resent although it does not count as lost yet.
  - id: rfc6675/4-rescue
    level: should
    replaced_by: rfc8985
    rule: When nothing else can be sent after a partial ACK, the last segment that is not SACKed is resent.
  - id: rfc6675/4-rescue-once
    level: must
    rule: A recovery has at most one such rescue.
  - id: rfc6675/4-pipe
    level: must
    replaced_by: rfc9293/other-control
    rule: Retransmissions count toward the pipe.
  - id: rfc6675/4-sacked
    level: must
    rule: Recovery resends no segment that is SACKed.
    reading: A must by step C.1 of section 5, as NextSeg returns only data that is not SACKed.
  - id: rfc6675/5-threshold
    level: must
    rule: It is the third SACKed segment that starts recovery, and not the time that has passed.
    mechanism: rfc6675/threshold
  - id: rfc6675/5-wait
    level: must
    replaced_by: rfc8985
    rule: Two SACKed segments start no recovery, however long they stand.
    reading: A must by section 3 of RFC 5681.
  - id: rfc6675/5-is-lost
    level: must
    replaced_by: rfc8985
    rule: Three SACKed segments above a hole start recovery, even if one ACK reports them all.
    reading: A must by the sentence before step 1 of section 5.
  - id: rfc6675/5-count
    level: must
    replaced_by: rfc8985
    rule: Three duplicates start recovery, even if they SACK only small segments.
  - id: rfc6675/5-reset
    level: must
    rule: An ACK of new data sets the count of duplicates back to nothing.
  - id: rfc6675/5-limited-transmit
    level: may
    rule: Before recovery, new data may go out as the pipe allows.
    untestable: It is only a permission. The envelope bounds what it releases.
  - id: rfc6675/5-reduce
    level: must
    replaced_by: rfc9293/other-control
    rule: Recovery leaves cwnd and ssthresh at half the flight.
    reading: As for RFC 5681, CUBIC may keep 0.7 of it.
  - id: rfc6675/5-pipe
    level: must
    replaced_by: [rfc9937, rfc9293/other-control]
    rule: In recovery, data is sent only while the pipe is below the reduced window.
    reading: >-
      As for RFC 5681, a reduction to 0.7 of the flight is accepted. A must by the sentence before step
      A of section 5.
  - id: rfc6675/5-stay
    level: must
    rule: >-
      Recovery lasts until all that was outstanding at its start is acknowledged, and lowers the window
      once.
  - id: rfc6675/5-keep
    level: should
    rule: What is SACKed beyond the ACK that ends a recovery is remembered.
  - id: rfc6675/5.1-no-recovery
    level: must
    rule: After a timeout, no recovery starts until all that was then outstanding is acknowledged.
  - id: rfc6675/5.1-use-sacks
    level: should
    rule: After a timeout, what the peer SACKs anew is not resent.
  - id: rfc6675/6
    level: may
    rule: Each retransmission in a recovery may restart the timer.
    untestable: It is only a permission, which the monitors leave room for.
