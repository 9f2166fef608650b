format: 1
title: The steps that only Linux has
offload: 1000
steps:
  - use: handshake
  - setsockopt: {TCP_CORK: 1}
  - syscall: {is: send, bytes: 400 bytes, flags: MSG_EOR}
  - syscall: {is: getsockopt, option: SO_ERROR, returns: 0}
  - host: {queue: pfifo, limit: 9, route: {initcwnd: 3}, settings: {net.ipv4.tcp_frto: 0}}
