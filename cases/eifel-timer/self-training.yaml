format: 1
title: Over a steady RTT, the timer grows bolder until it fires too early
detects: eifel-timer/self-training
needs: eifel-timer
# Firing before the RTT is just what the monitors forbid.
monitors: off
peer: {timestamps: true}
steps:
  - use: until-too-early
  - check: {clause: eifel-timer/4.6-train, what: a timeout came before the ACK, that: early}
