format: 1
title: The timeouts of a FIN back off
steps:
  - use: handshake
    with: {rtt: 300ms}
  - close
  - expect: {flags: F}
  - use: backoff
