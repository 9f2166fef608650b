format: 1
id: lrd
title: Lost Retransmission Detection for TCP with SACK (Scheffenegger)
status: expired draft
replaced_by: rfc8985
mechanisms:
  - {id: lrd, name: lost retransmission detection, clause: lrd/6.2-resend, looks_like: rfc8985}
clauses:
  - id: lrd/6.1-order
    level: should
    rule: Holes whose retransmissions were lost are resent in ascending order.
  - id: lrd/6.1-rescue
    level: should
    replaced_by: rfc8985
    rule: With nothing else to send, a partial ACK brings a retransmission of the unSACKed tail.
  - id: lrd/6.2-resend
    level: should
    rule: When data sent after recovery began is SACKed while a resent hole remains, it is resent again.
    reading: >-
      The wire does not show how the stack knew. RACK (RFC 8985) repairs the same losses, and counts.
      Sections 5.2 and 6.1 leave a stack free to do this at all; 6.2 describes it for one that does.
  - id: lrd/6.2-wait
    level: should
    rule: Until then, SACKs of the old flight do not make the stack resend a hole a second time.
  - id: lrd/6.2-reduce
    level: must
    replaced_by: [rfc8985, rfc9293/other-control]
    rule: A lost retransmission reduces the congestion window once more.
    reading: A must by section 5.2, for a stack that resends. It does not say by how much.
  - id: lrd/A
    level: may
    replaced_by: rfc8985
    rule: At the end of a stream, SACKs of three later retransmissions may also reveal a lost one.
    reading: >-
      The example of appendix A has no data beyond the recovery point, so section 6.2 would not fire.
      It follows the second approach of section 5.4, which the draft describes but does not require.
