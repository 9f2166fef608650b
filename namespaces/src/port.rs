//! A packet socket pair on one interface, with the kernel's timestamps.

use std::io::{self, IoSliceMut};
use std::os::fd::{AsFd, AsRawFd, RawFd};
use std::time::{Duration, SystemTime};

use nix::errno::Errno;
use nix::libc;
use nix::sys::socket::{
    ControlMessageOwned, LinkAddr, MsgFlags, SockaddrLike, bind, recvmsg, setsockopt, sockopt,
};
use nix::sys::time::TimeSpec;
use socket2::{Domain, Socket, Type};
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

use crate::error::{Doing, Error};
use crate::socket_option;

const PACKET_SOCKETS: &str = "the kernel needs CONFIG_PACKET (`modprobe af_packet`), \
    and an existing interface needs root or CAP_NET_RAW";
const RECEIVE_BUFFER: usize = 4 << 20;
const LARGEST_FRAME: usize = 65_600;

/// An Ethernet frame that passed the interface.
#[derive(Debug)]
pub struct Frame {
    /// When the kernel saw it, which may be long before it was read.
    pub time: SystemTime,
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
}

impl Port {
    pub(crate) fn open(interface: u32) -> Result<Self, Error> {
        let open = || -> io::Result<Self> {
            let socket = || Socket::new(Domain::PACKET, Type::RAW, None);
            let (capture, sender) = (socket()?, socket()?);
            capture.set_nonblocking(true)?;
            setsockopt(&capture, sockopt::ReceiveTimestampns, &true)?;
            if setsockopt(&capture, sockopt::RcvBufForce, &RECEIVE_BUFFER).is_err() {
                capture.set_recv_buffer_size(RECEIVE_BUFFER)?;
            }
            attach(&capture, interface, libc::ETH_P_ALL as u16)?;
            attach(&sender, interface, 0)?;
            Ok(Self { capture, sender })
        };
        open().doing("open a packet socket").map_err(|e| e.with_remedy(PACKET_SOCKETS))
    }

    /// Registers the port with the current tokio runtime, to wait for frames.
    #[allow(unsafe_code)]
    pub fn watched(self) -> io::Result<AsyncFd<Self>> {
        // SAFETY: a port owns its descriptor, and never closes or replaces it while it lives.
        Ok(unsafe { AsyncFd::register_with_interest(self, Interest::READABLE) }?)
    }

    /// Puts a frame on the wire.
    pub fn send(&self, frame: &[u8]) -> io::Result<()> {
        self.sender.send(frame).map(drop)
    }

    /// The next frame, or `None` if none is waiting.
    pub fn receive(&self) -> io::Result<Option<Frame>> {
        let mut buffer: [u8; LARGEST_FRAME] = [0; LARGEST_FRAME];
        let mut control: Vec<u8> = nix::cmsg_space!(TimeSpec);
        let mut parts: [IoSliceMut; 1] = [IoSliceMut::new(&mut buffer)];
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
        let outgoing: bool = message.address.is_some_and(|from| from.pkttype() == libc::PACKET_OUTGOING);
        let length: usize = message.bytes;
        Ok(Some(Frame {
            time: SystemTime::UNIX_EPOCH + since_epoch,
            outgoing,
            bytes: buffer[..length].to_vec(),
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
fn attach(socket: &Socket, interface: u32, protocol: u16) -> io::Result<()> {
    let raw: libc::sockaddr_ll = libc::sockaddr_ll {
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
    Ok(bind(socket.as_raw_fd(), &address.ok_or(Errno::EAFNOSUPPORT)?)?)
}
