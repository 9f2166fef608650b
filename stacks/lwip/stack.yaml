format: 1
name: lwip
build: make --silent
command: [build/adapter]
reuse: true
# lwIP counts its TCP timers in ticks of its slow timer.
tick: 500ms
