//! Two namespaces joined by a veth pair: a host with an address, and a bare port facing it.

use std::net::IpAddr;

use crate::adjustment::Inside;
use crate::error::Error;
use crate::netem::Netem;
use crate::netlink::{End, FIRST_FREE_INDEX, Netlink};
use crate::port::Port;
use crate::sandbox::{Namespace, Sandbox, on_own_thread};
use crate::{offload, sysctl};

const IPV6: &str = "the kernel needs CONFIG_IPV6, and must not be booted with ipv6.disable=1";

/// The addresses of one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Host {
    pub ip: IpAddr,
    pub mac: [u8; 6],
}

/// What to build.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The side that the kernel plays.
    pub host: Host,
    /// The side that the caller plays through the port. The kernel never answers for it.
    pub peer: Host,
    pub mtu: u32,
    /// Kernel settings for the host's namespace, applied in order.
    pub settings: Vec<(String, String)>,
    /// A second veth pair in the peer's namespace, with netem on what enters each end. It stands
    /// beside the host's link and not in it, so the port still sees the host's own timing.
    pub netem: Option<[Netem; 2]>,
}

impl Sandbox {
    /// Builds a testbed and runs `in_host` inside the host's namespace, typically to open a
    /// socket. Each namespace lives as long as a socket in it: the peer's ends with the port.
    pub fn testbed<T: Send>(
        self,
        plan: &Plan,
        in_host: impl FnOnce() -> T + Send,
    ) -> Result<(Port, T), Error> {
        let host_end = End { name: "host0", index: FIRST_FREE_INDEX, mac: plan.host.mac };
        let peer_end = End { name: "peer0", index: FIRST_FREE_INDEX + 1, mac: plan.peer.mac };
        let (host_space, peer_space) = (self.namespace()?, self.namespace()?);
        let (port, made): (Port, T) = on_own_thread(|| {
            peer_space.enter()?;
            // This fails only on a kernel without IPv6, which is then silent anyway.
            let _ = sysctl::write("net.ipv6.conf.default.disable_ipv6", "1");
            let peer = Netlink::open()?;
            peer.add_veth(peer_end, host_end, &host_space, plan.mtu)?;
            peer.set_up(peer_end)?;
            let line = plan.netem.map(|netem| netem_line(&peer, &peer_space, netem, plan.mtu)).transpose()?;
            let port = Port::open(peer_end.index, line)?;

            host_space.enter()?;
            allow_ipv6(host_end.name, plan.host.ip.is_ipv6())?;
            offload::disable(host_end.name)?;
            let host = Netlink::open()?;
            host.set_up(host_end)?;
            host.await_carrier(host_end)?;
            peer.await_carrier(peer_end)?;
            host.add_address(host_end, plan.host.ip)?;
            host.add_neighbour(host_end, plan.peer.ip, plan.peer.mac)?;
            for (key, value) in &plan.settings {
                sysctl::write(key, value)?;
            }
            Ok((port, in_host()))
        })?;
        Ok((port.facing(Inside { space: host_space, end: host_end, peer: plan.peer.ip }), made))
    }
}

/// A kernel without IPv6 is silent anyway, so only allowing it can fail.
pub(crate) fn allow_ipv6(interface: &str, allowed: bool) -> Result<(), Error> {
    match sysctl::write(&format!("net.ipv6.conf.{interface}.disable_ipv6"), if allowed { "0" } else { "1" }) {
        Err(error) if allowed => Err(error.for_lack_of(IPV6)),
        _ => Ok(()),
    }
}

/// Returns the indexes of the two ends.
fn netem_line(netlink: &Netlink, space: &Namespace, netem: [Netem; 2], mtu: u32) -> Result<[u32; 2], Error> {
    let ends: [End; 2] = [
        End { name: "line0", index: FIRST_FREE_INDEX + 2, mac: [2, 0, 0, 0, 1, 0] },
        End { name: "line1", index: FIRST_FREE_INDEX + 3, mac: [2, 0, 0, 0, 1, 1] },
    ];
    netlink.add_veth(ends[0], ends[1], space, mtu)?;
    for (end, netem) in ends.into_iter().zip(netem) {
        netlink.add_netem(end, &netem)?;
        netlink.set_up(end)?;
    }
    ends.into_iter().try_for_each(|end| netlink.await_carrier(end))?;
    Ok(ends.map(|end| end.index))
}
