format: 1
title: The timeouts of a SYN-ACK back off
steps:
  - listen
  - inject: {flags: S}
  - expect: {flags: SA, ack: 1}
  - use: backoff
