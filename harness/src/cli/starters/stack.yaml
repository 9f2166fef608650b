# Name this file stack.yaml, and run `rexmit run --stack FOLDER`.
format: 1
name: my-stack
version: "0.1.0"
# The adapter: a program that speaks rexmit's line protocol. Paths start from this folder.
command: [./adapter]
# build: make adapter
# The granularity of the stack's retransmission timer.
tick: 1ms
# The optional specifications that it must follow, such as rfc5682.
claims: []
