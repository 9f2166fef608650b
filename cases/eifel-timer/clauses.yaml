format: 1
id: eifel-timer
title: The Eifel retransmission timer (Ludwig, Sklower)
mechanisms:
  - {id: eifel-timer, name: Eifel timer, clause: eifel-timer/4.2-per-rtt}
  - {id: eifel-timer/self-training, name: self-training Eifel timer, clause: eifel-timer/4.6-train}
clauses:
  - id: eifel-timer/4.1
    level: must
    rule: A drop in the RTT does not raise the RTO.
    reading: The paper gives no first values, so the cases compare one RTO with another.
  - id: eifel-timer/4.2-per-rtt
    level: must
    rule: With one sample in a round trip, the gain is 1/3.
  - id: eifel-timer/4.2-scaled
    level: must
    rule: With a sample from every segment, the gain is one over the flight.
    reading: A stack that uses timestamps is taken to time every segment, as in the paper.
  - id: eifel-timer/4.3
    level: must
    rule: RTTVAR falls with the square of the gain.
  - id: eifel-timer/4.4
    level: must
    rule: The RTO's only minimum is the latest sample and two ticks.
  - id: eifel-timer/4.5
    level: must
    rule: An ACK restarts the timer with the RTO less the age of the oldest segment.
  - id: eifel-timer/4.6-train
    level: must
    rule: Each sample shrinks the RTO by a factor, until a timeout is spurious.
    mechanism: eifel-timer/self-training
    reading: It counts as present if the timer fires before the RTT within 120 segments.
  - id: eifel-timer/4.6-back-off
    level: must
    rule: A spurious timeout moves that factor halfway back to 1.
    mechanism: eifel-timer/self-training
