format: 1
title: The timeouts of a SYN back off
steps:
  - connect
  - expect: {flags: S}
  - use: backoff
    with: {timeouts: 4}
