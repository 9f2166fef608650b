#!/bin/sh
# Runs a command beside a stand-in device, all in namespaces that end with it. The command sees the
# interface lab0. At its other end the namespace `device` has 192.0.2.1 and 2001:db8::1, and serves
# on port 8080.
set -eu
if [ "${1-}" != --inside ]; then
    exec unshare --map-root-user --net --mount --pid --fork --kill-child "$0" --inside "$@"
fi
shift

mount -t tmpfs lab /run
ip netns add device
ip link add lab0 type veth peer name dev0 netns device
ip link set lab0 up
ip -n device link set dev0 gso_max_segs 1 up
ip -n device address add 192.0.2.1/24 dev dev0
ip -n device address add 2001:db8::1/64 dev dev0 nodad
mkfifo /run/ready
# Short-lived neighbour entries make the device ask for the peer during the cases.
set_on_device() { echo "$2" | nsenter --net=/run/netns/device tee "/proc/sys/net/$1" >/dev/null; }
for family in ipv4 ipv6; do
    set_on_device $family/neigh/dev0/base_reachable_time_ms 500
    set_on_device $family/neigh/dev0/delay_first_probe_time 0
done
set_on_device ipv4/tcp_no_metrics_save 1
set_on_device ipv4/tcp_wmem "4096 1000000 4194304"
nsenter --net=/run/netns/device python3 "$(dirname "$0")/server.py" >/run/ready &
read -r _ </run/ready
"$@"
