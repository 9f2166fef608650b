format: 1
name: mystack
tick: 10ms
process:
  start: ./httpd --tun "$REXMIT_INTERFACE" --address "$REXMIT_ADDRESS"
  link: tun
  ready: listening on
  port: 80
  request: "GET /big HTTP/1.0\r\n\r\n"
  sends: 1 MB
