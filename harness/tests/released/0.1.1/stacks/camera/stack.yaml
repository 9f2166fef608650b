format: 1
name: camera
tick: 250ms
build: |
  mkdir -p build
  make --silent
device: {interface: eth1, address: 192.0.2.1, peer_address: 192.0.2.2, port: 80}
