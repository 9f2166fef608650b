format: 1
title: The echoes on the peer's data after an idle time do not raise the RTO
peer: {timestamps: true}
steps:
  - use: settled-rto
  - applies_if: {that: uses_timestamps, reason: the stack does not use timestamps}
  - wait: 5 * floor_rto
  - let: {old: last_copy(snd_max - 1 bytes)}
  - repeat: 3
    do:
      - inject: {flags: PA, len: 10, tsecr: old}
      - inject: {tsecr: old}
  - use: lost-segment
  - check: {clause: rfc7323/4.1-rttm, what: the RTO after old echoes, that: waited <= latest(2.5 * floor_rto)}
