//! A pair of packet sockets, with the kernel's timestamps.

use std::cell::RefCell;
use std::io::{self, IoSliceMut};
use std::os::fd::{AsFd, AsRawFd, RawFd};
use std::time::{Duration, SystemTime};

use nix::errno::Errno;
use nix::libc;
use nix::net::if_::if_nametoindex;
use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::socket::{
    ControlMessageOwned, LinkAddr, MsgFlags, SockaddrLike, bind, recvmsg, sendto, setsockopt, sockopt,
};
use nix::sys::time::TimeSpec;
use socket2::{Domain, SockFilter, Socket, Type};
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

use crate::adjustment::{Adjustment, Inside};
use crate::error::{Doing, Error};
use crate::sockopt::{listen_to_all, set_socket_option, socket_option};

const PACKET_SOCKETS: &str = "the kernel needs CONFIG_PACKET (`modprobe af_packet`), \
    and an existing interface needs root or CAP_NET_RAW";
const RECEIVE_BUFFER: usize = 4 << 20;
const ETHERNET_HEADER: usize = 14;
const LARGEST_FRAME: usize = 65_600;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::new(vec![0; LARGEST_FRAME]);
}

/// Which of a port's interfaces a frame uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// The one that faces the host.
    Host,
    /// An end of the netem line, 0 or 1. What is sent into one end comes out of the other.
    Netem(usize),
}

/// An Ethernet frame that passed one of the port's interfaces.
#[derive(Debug)]
pub struct Frame {
    /// When the kernel saw it, which may be long before it was read.
    pub time: SystemTime,
    pub lane: Lane,
    /// Whether it left through the interface. Frames sent with [`Port::send`] come back so.
    pub outgoing: bool,
    pub bytes: Vec<u8>,
}

/// Sends frames and sees both directions in order. Dropping one blocks for some milliseconds.
#[derive(Debug)]
pub struct Port {
    // A socket never sees its own frames, so the time of an injection takes a second one.
    capture: Socket,
    sender: Socket,
    interface: u32,
    netem: Option<[u32; 2]>,
    /// For an interface without Ethernet: the addresses of the host and the peer, for made-up headers.
    framing: Option<[[u8; 6]; 2]>,
    host: Option<Inside>,
}

impl Port {
    /// Opens a port on an existing interface, which is promiscuous until the port is dropped.
    /// A BPF program, unless it is empty, chooses the frames that the port sees.
    pub fn on_interface(name: &str, filter: &[SockFilter]) -> Result<Self, Error> {
        let interface: u32 = if_nametoindex(name).doing(&format!("find the interface {name}"))?;
        let port = Self::open(interface, None)?;
        if !filter.is_empty() {
            port.capture.attach_filter(filter).doing("filter a packet socket")?;
        }
        listen_to_all(port.capture.as_fd(), interface).doing(&format!("listen on {name}"))?;
        Ok(port)
    }

    pub(crate) fn open(interface: u32, netem: Option<[u32; 2]>) -> Result<Self, Error> {
        let open = || -> io::Result<Self> {
            let socket = || Socket::new(Domain::PACKET, Type::RAW, None);
            let (capture, sender) = (socket()?, socket()?);
            capture.set_nonblocking(true)?;
            setsockopt(&capture, sockopt::ReceiveTimestampns, &true)?;
            if setsockopt(&capture, sockopt::RcvBufForce, &RECEIVE_BUFFER).is_err() {
                capture.set_recv_buffer_size(RECEIVE_BUFFER)?;
            }
            // Frames that wait in netem count against the sender, which must not block.
            sender.set_send_buffer_size(RECEIVE_BUFFER)?;
            // With a netem line, one socket on every interface keeps all frames in one order.
            bind(
                capture.as_raw_fd(),
                &address(if netem.is_some() { 0 } else { interface }, libc::ETH_P_ALL as u16)?,
            )?;
            Ok(Self { capture, sender, interface, netem, framing: None, host: None })
        };
        open().doing("open a packet socket").map_err(|e| e.for_lack_of(PACKET_SOCKETS))
    }

    pub(crate) fn framing(self, host: [u8; 6], peer: [u8; 6]) -> Self {
        Self { framing: Some([host, peer]), ..self }
    }

    pub(crate) fn facing(self, host: Inside) -> Self {
        Self { host: Some(host), ..self }
    }

    /// Changes the host of a testbed.
    pub fn adjust(&self, adjustment: &Adjustment) -> Result<(), Error> {
        self.host
            .as_ref()
            .ok_or_else(|| Error::new("change the host", "it is not a testbed's"))?
            .adjust(adjustment)
    }

    /// Registers the port with the current tokio runtime, to wait for frames.
    #[allow(unsafe_code)]
    pub fn watched(self) -> io::Result<AsyncFd<Self>> {
        // SAFETY: a port owns its descriptor, and never closes or replaces it while it lives.
        Ok(unsafe { AsyncFd::register_with_interest(self, Interest::READABLE) }?)
    }

    /// Puts a frame on the wire.
    pub fn send(&self, lane: Lane, frame: &[u8]) -> io::Result<()> {
        let interface: Option<u32> = match lane {
            Lane::Host => Some(self.interface),
            Lane::Netem(end) => self.netem.and_then(|ends| ends.get(end).copied()),
        };
        let (protocol, bytes): (u16, &[u8]) = match frame.split_first_chunk::<ETHERNET_HEADER>() {
            Some(([.., high, low], packet)) if self.framing.is_some() => {
                (u16::from_be_bytes([*high, *low]), packet)
            }
            _ => (0, frame),
        };
        sendto(
            self.sender.as_raw_fd(),
            bytes,
            &address(interface.ok_or(Errno::ENODEV)?, protocol)?,
            MsgFlags::empty(),
        )?;
        Ok(())
    }

    /// Sends a TCP frame to the host as if an offload had joined its `payload` bytes from pieces of `size`.
    pub fn send_joined(&self, frame: &[u8], payload: usize, size: u16) -> io::Result<()> {
        const PACKET_VNET_HDR: i32 = 15;
        const CHECKSUM_FIELD: u16 = 16;
        let is_ipv6 = frame.get(12) == Some(&0x86);
        let (kind, transport): (u8, u16) = if is_ipv6 { (4, 14 + 40) } else { (1, 14 + 20) };
        // `struct virtio_net_hdr`, whose first flag says that the checksum need not be verified.
        let words = [frame.len().saturating_sub(payload) as u16, size, transport, CHECKSUM_FIELD]
            .map(u16::to_ne_bytes);
        let switch = |on: i32| set_socket_option(self.sender.as_fd(), libc::SOL_PACKET, PACKET_VNET_HDR, on);
        switch(1)?;
        self.send(Lane::Host, &[&[1, kind], words.as_flattened(), frame].concat()).and(switch(0))
    }

    /// Blocks until a frame is waiting, or for `limit`.
    pub fn wait(&self, limit: Duration) -> io::Result<()> {
        let limit: PollTimeout = PollTimeout::try_from(limit).unwrap_or(PollTimeout::MAX);
        match poll(&mut [PollFd::new(self.capture.as_fd(), PollFlags::POLLIN)], limit) {
            Ok(_) | Err(Errno::EINTR) => Ok(()),
            Err(errno) => Err(errno.into()),
        }
    }

    /// The next frame, or `None` if none is waiting.
    pub fn receive(&self) -> io::Result<Option<Frame>> {
        BUFFER.with_borrow_mut(|buffer| self.receive_into(buffer))
    }

    fn receive_into(&self, buffer: &mut [u8]) -> io::Result<Option<Frame>> {
        let mut control: Vec<u8> = nix::cmsg_space!(TimeSpec);
        let mut parts: [IoSliceMut; 1] = [IoSliceMut::new(buffer)];
        let message =
            match recvmsg::<LinkAddr>(self.as_raw_fd(), &mut parts, Some(&mut control), MsgFlags::empty()) {
                Ok(message) => message,
                Err(Errno::EAGAIN) => return Ok(None),
                Err(errno) => return Err(errno.into()),
            };
        let since_epoch: Duration = message
            .cmsgs()?
            .find_map(|control| match control {
                ControlMessageOwned::ScmTimestampns(time) => Some(time.into()),
                _ => None,
            })
            .ok_or_else(|| io::Error::other("the kernel gave a packet no timestamp"))?;
        let (from, length): (LinkAddr, usize) = (message.address.ok_or(Errno::EPROTO)?, message.bytes);
        let end: Option<usize> = self.netem.iter().flatten().position(|end| *end as usize == from.ifindex());
        let outgoing = from.pkttype() == libc::PACKET_OUTGOING;
        let header: Vec<u8> = self.framing.map_or(Vec::new(), |[host, peer]| {
            let (destination, source) = if outgoing { (host, peer) } else { (peer, host) };
            // The kernel gives the protocol in network order.
            [&destination[..], &source, &from.protocol().to_ne_bytes()].concat()
        });
        Ok(Some(Frame {
            time: SystemTime::UNIX_EPOCH + since_epoch,
            lane: end.map_or(Lane::Host, Lane::Netem),
            outgoing,
            bytes: [&header, &buffer[..length]].concat(),
        }))
    }

    /// How many frames the kernel dropped, for lack of buffer, since the last call.
    pub fn dropped(&self) -> io::Result<u32> {
        // `struct tpacket_stats`: packets, then drops.
        let stats: Vec<u8> = socket_option(self.capture.as_fd(), libc::SOL_PACKET, libc::PACKET_STATISTICS)?;
        Ok(stats.as_chunks::<4>().0.get(1).map_or(0, |drops| u32::from_ne_bytes(*drops)))
    }
}

/// The descriptor that becomes readable when a frame is waiting.
impl AsRawFd for Port {
    fn as_raw_fd(&self) -> RawFd {
        self.capture.as_raw_fd()
    }
}

#[allow(unsafe_code)]
fn address(interface: u32, protocol: u16) -> io::Result<LinkAddr> {
    let raw = libc::sockaddr_ll {
        sll_family: libc::AF_PACKET as u16,
        sll_protocol: protocol.to_be(),
        sll_ifindex: interface as i32,
        sll_hatype: 0,
        sll_pkttype: 0,
        sll_halen: 0,
        sll_addr: [0; 8],
    };
    // SAFETY: `raw` is a whole `sockaddr_ll`, which is copied. nix has no safe constructor.
    let address: Option<LinkAddr> = unsafe { LinkAddr::from_raw((&raw const raw).cast(), None) };
    Ok(address.ok_or(Errno::EAFNOSUPPORT)?)
}
