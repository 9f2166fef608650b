format: 1
id: eifel-2000
title: The Eifel algorithm, making TCP robust against spurious retransmissions (Ludwig, Katz)
mechanisms:
  - {id: eifel-2000, name: original Eifel response, clause: eifel-2000/4.2-one}
clauses:
  - id: eifel-2000/4.2-resume
    level: must
    rule: After a spurious timeout, transmission resumes with new data.
  - id: eifel-2000/4.2-one
    level: must
    rule: After one needless retransmission, cwnd and ssthresh are restored.
  - id: eifel-2000/4.2-two
    level: must
    rule: After two of the same segment, cwnd becomes the halved ssthresh.
    reading: A fast retransmit counts as one of them, as the paper's footnote says.
  - id: eifel-2000/4.2-more
    level: must
    rule: After three or more, cwnd stays at one segment.
  - id: eifel-2000/4.2-fast-retransmit
    level: must
    rule: A spurious fast retransmit is undone like a spurious timeout.
