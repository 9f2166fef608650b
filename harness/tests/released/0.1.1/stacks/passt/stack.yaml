format: 1
name: passt
build: make --silent
command: [build/agent]
# Its timers are timerfds, which add nothing but the wait for the scheduler.
tick: 4ms
process:
  start: [build/relay]
  link: tap
  files: [passt]
  connections: 32
