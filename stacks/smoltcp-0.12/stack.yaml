format: 1
name: smoltcp
version: 0.12.0
build: cargo build --quiet --release --target-dir ../../target
command: [../../target/release/rexmit-smoltcp-012]
tick: 1ms
reuse: true
