//! Changes to the host's side of a testbed that is in use.

use std::net::IpAddr;

use crate::error::Error;
use crate::netlink::{End, Netlink};
use crate::sandbox::{Namespace, on_own_thread};
use crate::sysctl;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Adjustment {
    Setting(String, String),
    /// The kind of the interface's queue, and how many packets a `pfifo` holds.
    Queue(&'static str, Option<u32>),
    /// The metrics of the route to the peer, by their numbers in linux/rtnetlink.h.
    Route(Vec<(u16, u32)>),
}

/// The host's namespace, with its interface and its peer.
#[derive(Debug)]
pub(crate) struct Inside {
    pub space: Namespace,
    pub end: End<'static>,
    pub peer: IpAddr,
}

impl Inside {
    pub(crate) fn adjust(&self, adjustment: &Adjustment) -> Result<(), Error> {
        on_own_thread(|| {
            self.space.enter()?;
            match adjustment {
                Adjustment::Setting(key, value) => sysctl::write(key, value),
                Adjustment::Queue(kind, limit) => Netlink::open()?.set_queue(
                    self.end,
                    kind,
                    limit.map(|limit| limit.to_ne_bytes().to_vec()),
                ),
                Adjustment::Route(metrics) => Netlink::open()?.set_route(self.end, self.peer, metrics),
            }
        })
    }
}
