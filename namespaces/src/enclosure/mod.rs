//! A network namespace for other programs, with loopback and one link that a port faces.

mod launcher;
mod tuntap;

use std::ffi::OsStr;
use std::fs;
use std::process::Command;

use nix::net::if_::if_nametoindex;

use self::launcher::Roll;
pub use self::launcher::{LAUNCH_COMMAND, launch};
use crate::error::{Doing, Error};
use crate::netlink::{End, FIRST_FREE_INDEX, Netlink};
use crate::port::Port;
use crate::sandbox::{Namespace, Sandbox, on_own_thread};
use crate::testbed::{Plan, allow_ipv6};
use crate::{offload, sysctl};

const LOOPBACK: End = End { name: "lo", index: 1, mac: [0; 6] };
/// `TCP_LISTEN`, as /proc/net/tcp shows it.
const LISTENING: &str = "0A";

/// The kind of an enclosure's link, and who has the host's address on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wiring {
    /// A program opens it by name, and exchanges Ethernet frames.
    Tap,
    /// A program opens it by name, and exchanges IP packets.
    Tun,
    /// The kernel has no address on it, and leaves its frames to a program's packet socket.
    BareVeth,
    /// The kernel has the address, and knows the peer's Ethernet address.
    Veth,
}

/// Dropping it ends all that was started in it, and blocks until that is gone.
pub struct Enclosure {
    inside: Namespace,
    /// Where the other end of a veth is. A TAP or TUN has its port inside.
    outside: Option<Namespace>,
    interface: String,
    index: u32,
    wiring: Wiring,
    plan: Plan,
    roll: Roll,
    precedence: bool,
}

impl Sandbox {
    /// Builds an enclosure whose link has this name on both sides. It has no netem line.
    pub fn enclosure(self, interface: &str, wiring: Wiring, plan: &Plan) -> Result<Enclosure, Error> {
        let inside = self.namespace()?;
        let outside: Option<Namespace> =
            matches!(wiring, Wiring::BareVeth | Wiring::Veth).then(|| self.namespace()).transpose()?;
        let index: u32 = on_own_thread(|| {
            let Some(outside) = &outside else {
                inside.enter()?;
                tuntap::create(interface, wiring == Wiring::Tap)?;
                return furnish(interface, wiring, plan);
            };
            outside.enter()?;
            let near = End { name: interface, index: FIRST_FREE_INDEX + 1, mac: plan.peer.mac };
            let netlink = Netlink::open()?;
            netlink.add_veth(
                near,
                End { index: FIRST_FREE_INDEX, mac: plan.host.mac, ..near },
                &inside,
                plan.mtu,
            )?;
            allow_ipv6(interface, false)?;
            netlink.set_up(near)?;
            inside.enter()?;
            let index: u32 = furnish(interface, wiring, plan)?;
            netlink.await_carrier(near).map(|()| index)
        })?;
        let (interface, plan) = (interface.to_owned(), plan.clone());
        Ok(Enclosure {
            inside,
            outside,
            interface,
            index,
            wiring,
            plan,
            roll: Roll::new()?,
            precedence: false,
        })
    }
}

/// Sets up the calling thread's namespace, and returns the link's index.
fn furnish(name: &str, wiring: Wiring, plan: &Plan) -> Result<u32, Error> {
    let end = End { name, index: if_nametoindex(name).doing("find a link")?, mac: plan.host.mac };
    allow_ipv6(name, wiring == Wiring::Veth && plan.host.ip.is_ipv6())?;
    let netlink = Netlink::open()?;
    netlink.set_up(LOOPBACK)?;
    netlink.set_mtu(end, plan.mtu)?;
    netlink.set_up(end)?;
    if matches!(wiring, Wiring::BareVeth | Wiring::Veth) {
        netlink.await_carrier(end)?;
    }
    if wiring == Wiring::Veth {
        offload::disable(name)?;
        netlink.add_address(end, plan.host.ip)?;
        netlink.add_neighbour(end, plan.peer.ip, plan.peer.mac)?;
    }
    plan.settings.iter().try_for_each(|(key, value)| sysctl::write(key, value))?;
    Ok(end.index)
}

impl Enclosure {
    /// With `precedence`, its programs run until they wait before the caller gets the processor. One
    /// that never waits starves all others, so this is for a virtual machine.
    pub fn with_precedence(self, precedence: bool) -> Self {
        Self { precedence, ..self }
    }

    /// A command that runs `program` inside. It starts this very program with [`LAUNCH_COMMAND`],
    /// which must then call [`launch`]. Whatever `program` starts ends when the command does.
    pub fn command(&self, program: &OsStr) -> Command {
        self.roll.command(&self.inside, program, self.precedence)
    }

    /// Runs `work` on a thread in the namespace where the port's interface is.
    pub fn beside_port<T: Send>(&self, work: impl FnOnce() -> T + Send) -> Result<T, Error> {
        visit(self.outside.as_ref().unwrap_or(&self.inside), || Ok(work()))
    }

    /// On a TUN it adds and strips Ethernet headers, so that its user sees no difference.
    pub fn port(&self) -> Result<Port, Error> {
        let index: u32 = self.index + u32::from(self.outside.is_some());
        let port = self.beside_port(|| Port::open(index, None))??;
        Ok(if self.wiring == Wiring::Tun {
            port.framing(self.plan.host.mac, self.plan.peer.mac)
        } else {
            port
        })
    }

    /// Whether the link carries packets. A TAP or TUN does once a program has opened it.
    pub fn has_carrier(&self) -> Result<bool, Error> {
        visit(&self.inside, || Netlink::open()?.has_carrier(self.end()))
    }

    /// Many programs give the kernel's side of a TAP or TUN an address. If that is the peer's, the
    /// kernel would answer in its place.
    pub fn take_peer_address(&self) -> Result<(), Error> {
        visit(&self.inside, || Netlink::open()?.remove_address(self.end(), self.plan.peer.ip))
    }

    /// Whether one of the kernel's stream sockets inside listens on that port.
    pub fn listens_on(&self, port: u16) -> Result<bool, Error> {
        let suffix = format!(":{port:04X}");
        let listens = |line: &str| {
            let columns: Vec<&str> = line.split_whitespace().collect();
            matches!(columns[..], [_, local, _, LISTENING, ..] if local.ends_with(&suffix))
        };
        let table = |name: &str| fs::read_to_string(format!("/proc/thread-self/net/{name}"));
        visit(&self.inside, || {
            Ok(["tcp", "tcp6"].into_iter().flat_map(table).any(|table| table.lines().any(listens)))
        })
    }

    fn end(&self) -> End<'_> {
        End { name: &self.interface, index: self.index, mac: self.plan.host.mac }
    }
}

fn visit<T: Send>(namespace: &Namespace, work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
    on_own_thread(|| namespace.enter().and_then(|()| work()))
}
