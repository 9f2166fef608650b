//! Attaches a TCP stack written in Rust to the rexmit conformance suite.
//!
//! Implement [`Stack`]. Then [`serve`] makes it a program for `rexmit run --stack`, and
//! `rexmit::Tests` runs the suite on it under `cargo test`.

#[doc(hidden)]
pub mod protocol;
mod server;

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

#[doc(hidden)]
pub use server::Server;
pub use server::serve;

/// One TCP connection of a stack that is told the time and never reads a clock.
///
/// rexmit calls [`transmit`](Self::transmit) until it gives nothing after every other call.
/// A call that is left at its default makes the cases that need it `unsupported`. Without
/// [`connect`](Self::connect), the cases that can do so open passively.
pub trait Stack: Sized {
    /// Whether the packets of [`receive`](Self::receive) and [`transmit`](Self::transmit) are Ethernet
    /// frames. The stack picks its own Ethernet address, and rexmit does ARP and neighbour discovery.
    const ETHERNET: bool = false;

    /// A fresh stack at time 0, with one interface and one idle socket.
    fn open(setup: &Setup) -> Result<Self, Error>;

    /// An IPv4 or IPv6 packet arrives: a segment, or an ICMP error about one.
    fn receive(&mut self, packet: &[u8]);

    /// The next IP packet that the stack sends now.
    fn transmit(&mut self) -> Option<Vec<u8>>;

    /// The time is now `now`: run the timers that are due.
    fn advance(&mut self, now: Duration);

    /// When the stack next wants [`advance`](Self::advance) to be called.
    fn deadline(&mut self) -> Option<Duration>;

    /// For a stack that cannot name its [`deadline`](Self::deadline): lets time pass until `limit`, but
    /// stops at the first instant at which it has something to transmit. Returns the time that it is then.
    ///
    /// rexmit moves the clock through this call alone.
    fn advance_until(&mut self, limit: Duration) -> Duration {
        self.advance(limit);
        limit
    }

    /// Starts to connect from the local to the remote address of the [`Setup`].
    fn connect(&mut self) -> Result<(), Error> {
        Err(Error::unsupported("it cannot connect"))
    }

    /// Listens on the local address. The later calls are for the connection that then comes in.
    fn listen(&mut self) -> Result<(), Error> {
        Err(Error::unsupported("it cannot listen"))
    }

    /// Queues as much as fits, which may be nothing, and returns how much. The rest is offered again.
    fn write(&mut self, _data: &[u8]) -> Result<usize, Error> {
        Err(Error::unsupported("it cannot write"))
    }

    /// Takes what has arrived, which may be nothing, and returns how much.
    fn read(&mut self, _buffer: &mut [u8]) -> Result<usize, Error> {
        Err(Error::unsupported("it cannot read"))
    }

    /// Closes the sending side: a FIN follows the queued data.
    fn close(&mut self) -> Result<(), Error> {
        Err(Error::unsupported("it cannot close"))
    }

    /// The error that the application has been given, once the connection has failed. rexmit asks after each
    /// event, and only in cases that look at errors.
    fn failure(&mut self) -> Result<Option<Failure>, Error> {
        Err(Error::unsupported("it does not report errors to the application"))
    }

    /// Sets an option before the connection starts: `nagle` or `ecn` to `on` or `off`,
    /// `congestion` to a name, or whatever the user passes with `--set`.
    fn set(&mut self, key: &str, _value: &str) -> Result<(), Error> {
        Err(Error::unsupported(format!("it has no option `{key}`")))
    }

    /// Whether the stack has found a loss recovery spurious since the last call. Experiments count
    /// these. No verdict rests on it.
    fn found_spurious(&mut self) -> bool {
        false
    }
}

/// The connection that a case will use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setup {
    /// The stack's address and port. The remote one is on the same /24 or /64.
    pub local: SocketAddr,
    pub remote: SocketAddr,
    pub mtu: u16,
    /// For whatever the stack draws at random, so that a run can be repeated.
    pub seed: u64,
}

impl Setup {
    pub fn new(local: SocketAddr, remote: SocketAddr, mtu: u16, seed: u64) -> Self {
        Self { local, remote, mtu, seed }
    }
}

/// How a connection has failed, as its application is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// The stack has given up.
    Timeout,
    Reset,
    /// A reset or an ICMP error has answered the SYN.
    Refused,
    Unreachable,
    /// Any other, or one of which the stack does not say more.
    Other,
}

/// Why a call was not carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The stack cannot do this at all. The case is `unsupported`.
    Unsupported(String),
    /// The stack would not do it now, or not with this value.
    Refused(String),
}

impl Error {
    pub fn unsupported(reason: impl fmt::Display) -> Self {
        Self::Unsupported(reason.to_string())
    }

    pub fn refused(reason: impl fmt::Display) -> Self {
        Self::Refused(reason.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Unsupported(reason) | Self::Refused(reason)) = self;
        f.write_str(reason)
    }
}

impl std::error::Error for Error {}
