//! Links, queues, addresses and neighbours, as blocking calls.

use std::io::ErrorKind;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::os::fd::AsRawFd;
use std::time::{Duration, Instant};

use futures_util::{StreamExt, TryStreamExt};
use rtnetlink::packet_core::{
    DefaultNla, NLM_F_ACK, NLM_F_CREATE, NLM_F_REPLACE, NLM_F_REQUEST, NetlinkMessage, NetlinkPayload,
};
use rtnetlink::packet_route::RouteNetlinkMessage;
use rtnetlink::packet_route::address::{AddressAttribute, AddressHeaderFlags, AddressMessage};
use rtnetlink::packet_route::link::{InfoData, InfoVeth, LinkAttribute, LinkMessage, State};
use rtnetlink::packet_route::route::{RouteAttribute, RouteMessage, RouteMetric};
use rtnetlink::packet_route::tc::{TcAttribute, TcHandle, TcMessage};
use rtnetlink::{Handle, LinkUnspec, LinkVeth, RouteMessageBuilder};
use tokio::runtime::{Builder, Runtime};

use crate::error::{Doing, Error};
use crate::netem::Netem;
use crate::sandbox::Namespace;

const VETH: &str = "the kernel needs CONFIG_VETH; if it is a module, run `modprobe veth` as root, \
    or for a kernel image name its folder with --modules";
const NETEM: &str = "the kernel needs CONFIG_NET_SCH_NETEM";
/// A new namespace has loopback, and a fallback device for each kind of tunnel that the kernel has loaded.
pub(crate) const FIRST_FREE_INDEX: u32 = 1000;
const TCA_OPTIONS: u16 = 2;

/// An interface, such as one end of a veth pair.
#[derive(Clone, Copy, Debug)]
pub(crate) struct End<'a> {
    pub name: &'a str,
    /// The two ends need different indexes, or the kernel notices their carrier up to 1 s late.
    pub index: u32,
    pub mac: [u8; 6],
}

/// A netlink connection to the namespace that the thread was in when it was opened.
pub(crate) struct Netlink {
    runtime: Runtime,
    handle: Handle,
}

impl Netlink {
    pub(crate) fn open() -> Result<Self, Error> {
        let runtime: Runtime = Builder::new_current_thread().enable_io().build().doing("open netlink")?;
        let handle: Handle = runtime.block_on(async {
            let (connection, handle, _) = rtnetlink::new_connection().doing("open netlink")?;
            tokio::spawn(connection);
            Ok::<Handle, Error>(handle)
        })?;
        Ok(Self { runtime, handle })
    }

    /// Creates a pair with `near` here and `far` in `there`.
    pub(crate) fn add_veth(&self, near: End, far: End, there: &Namespace, mtu: u32) -> Result<(), Error> {
        let far: LinkMessage = LinkUnspec::new_with_name(far.name)
            .index(far.index)
            .address(far.mac.to_vec())
            .mtu(mtu)
            .setns_by_fd(there.file().as_raw_fd())
            .build();
        let pair: LinkMessage = LinkVeth::new(near.name, "")
            .set_info_data(InfoData::Veth(InfoVeth::Peer(far)))
            .index(near.index)
            .address(near.mac.to_vec())
            .mtu(mtu)
            .build();
        self.runtime
            .block_on(self.handle.link().add(pair).execute())
            .doing("create a veth pair")
            .map_err(|e| e.for_lack_of(VETH))
    }

    pub(crate) fn add_netem(&self, end: End, netem: &Netem) -> Result<(), Error> {
        self.set_queue(end, "netem", Some(netem.options())).map_err(|error| error.for_lack_of(NETEM))
    }

    /// rtnetlink knows few kinds, so the options go in as bytes.
    pub(crate) fn set_queue(&self, end: End, kind: &str, options: Option<Vec<u8>>) -> Result<(), Error> {
        let mut qdisc = TcMessage::with_index(end.index as i32);
        qdisc.header.parent = TcHandle::ROOT;
        qdisc.attributes = vec![TcAttribute::Kind(kind.to_owned())];
        qdisc.attributes.extend(options.map(|bytes| TcAttribute::Other(DefaultNla::new(TCA_OPTIONS, bytes))));
        self.replace(RouteNetlinkMessage::NewQueueDiscipline(qdisc), &format!("add the queue {kind}"))
    }

    pub(crate) fn set_route(&self, end: End, peer: IpAddr, metrics: &[(u16, u32)]) -> Result<(), Error> {
        let mut route: RouteMessage = match peer {
            IpAddr::V4(peer) => RouteMessageBuilder::<Ipv4Addr>::new()
                .destination_prefix(peer, 32)
                .output_interface(end.index)
                .build(),
            IpAddr::V6(peer) => RouteMessageBuilder::<Ipv6Addr>::new()
                .destination_prefix(peer, 128)
                .output_interface(end.index)
                .build(),
        };
        let metric = |(number, value): &(u16, u32)| {
            RouteMetric::Other(DefaultNla::new(*number, value.to_ne_bytes().to_vec()))
        };
        route.attributes.push(RouteAttribute::Metrics(metrics.iter().map(metric).collect()));
        self.replace(RouteNetlinkMessage::NewRoute(route), "change the route")
    }

    fn replace(&self, message: RouteNetlinkMessage, action: &str) -> Result<(), Error> {
        let mut request: NetlinkMessage<RouteNetlinkMessage> = message.into();
        request.header.flags = NLM_F_REQUEST | NLM_F_ACK | NLM_F_CREATE | NLM_F_REPLACE;
        let mut replies = self.handle.clone().request(request).doing(action)?;
        match self.runtime.block_on(replies.next()).map(|reply| reply.payload) {
            Some(NetlinkPayload::Error(error)) if error.to_io().kind() == ErrorKind::NotFound => {
                Err(Error::new(action, "this kernel has none"))
            }
            Some(NetlinkPayload::Error(error)) if error.code.is_some() => Err(Error::new(action, error)),
            _ => Ok(()),
        }
    }

    pub(crate) fn set_up(&self, end: End) -> Result<(), Error> {
        let message: LinkMessage = LinkUnspec::new_with_index(end.index).up().build();
        self.runtime.block_on(self.handle.link().set(message).execute()).doing("bring a link up")
    }

    /// Until the kernel has seen the carrier, it drops what is sent.
    pub(crate) fn await_carrier(&self, end: End) -> Result<(), Error> {
        poll("get a carrier on a veth", || self.has_carrier(end))
    }

    pub(crate) fn has_carrier(&self, end: End) -> Result<bool, Error> {
        let mut links = self.handle.link().get().match_index(end.index).execute();
        let link: Option<LinkMessage> = self.runtime.block_on(links.try_next()).doing("read a link")?;
        Ok(link.is_some_and(|link| link.attributes.contains(&LinkAttribute::OperState(State::Up))))
    }

    pub(crate) fn set_mtu(&self, end: End, mtu: u32) -> Result<(), Error> {
        let message: LinkMessage = LinkUnspec::new_with_index(end.index).mtu(mtu).build();
        self.runtime.block_on(self.handle.link().set(message).execute()).doing("set a link's MTU")
    }

    pub(crate) fn remove_address(&self, end: End, address: IpAddr) -> Result<(), Error> {
        let all = self.handle.address().get().set_link_index_filter(end.index).execute();
        let all: Vec<AddressMessage> = self.runtime.block_on(all.try_collect()).doing("read addresses")?;
        // With a point-to-point address, `Address` is the other side's.
        let own = |message: &AddressMessage| {
            message.attributes.iter().fold(None, |found, attribute| match attribute {
                AddressAttribute::Local(local) => Some(*local),
                AddressAttribute::Address(other) => found.or(Some(*other)),
                _ => found,
            })
        };
        all.into_iter().filter(|message| own(message) == Some(address)).try_for_each(|message| {
            self.runtime.block_on(self.handle.address().del(message).execute()).doing("remove an address")
        })
    }

    pub(crate) fn add_address(&self, end: End, address: IpAddr) -> Result<(), Error> {
        let prefix: u8 = if address.is_ipv4() { 24 } else { 64 };
        let mut request = self.handle.address().add(end.index, address, prefix);
        request.message_mut().header.flags |= AddressHeaderFlags::Nodad;
        self.runtime.block_on(request.execute()).doing("add an address")?;
        let IpAddr::V6(address) = address else { return Ok(()) };
        // The kernel adds the local route of an IPv6 address a moment later.
        let local_route = format!("{:032x} 80 ", address.to_bits());
        poll("get a route for an IPv6 address", || {
            let routes: String =
                std::fs::read_to_string("/proc/thread-self/net/ipv6_route").doing("read routes")?;
            Ok(routes.lines().any(|route| route.starts_with(&local_route)))
        })
    }

    pub(crate) fn add_neighbour(&self, end: End, address: IpAddr, mac: [u8; 6]) -> Result<(), Error> {
        let request = self.handle.neighbours().add(end.index, address).link_layer_address(&mac);
        self.runtime.block_on(request.execute()).doing("add a neighbour")
    }
}

fn poll(action: &str, mut ready: impl FnMut() -> Result<bool, Error>) -> Result<(), Error> {
    let start = Instant::now();
    while !ready()? {
        if start.elapsed() > Duration::from_secs(20) {
            return Err(Error::new(action, "nothing happened for 20 s"));
        }
        std::thread::sleep(Duration::from_millis(1));
    }
    Ok(())
}
