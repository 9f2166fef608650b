format: 1
title: The timeouts of a SYN-ACK back off
steps:
  - listen
  - inject: {flags: S}
  - expect: {flags: SA, ack: 1}
  # Two are enough to tell, and a server may soon drop a half-open connection.
  - use: backoff
    with: {timeouts: 2}
