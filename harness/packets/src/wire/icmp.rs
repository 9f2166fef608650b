//! The ICMP errors that a path can send about a segment.

use std::fmt;
use std::net::{IpAddr, SocketAddr};

use pnet::packet::ip::IpNextHeaderProtocols::{Icmp as ICMP, Icmpv6 as ICMPV6, Tcp};
use pnet::util;

use super::Flow;
use super::ip::{Datagram, IpHeader, wrap};

/// RFC 1812, 4.3.2.3, and RFC 4443, 2.4: an error quotes as much as fits into a packet of this size.
const LARGEST: [usize; 2] = [576 - 20, 1280 - 40];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icmp {
    /// Fragmentation needed, or packet too big.
    TooBig,
    NetUnreachable,
    HostUnreachable,
    ProtocolUnreachable,
    PortUnreachable,
    SourceRouteFailed,
    Prohibited,
    TimeExceeded,
    ParameterProblem,
    SourceQuench,
    /// By its type and code.
    Numbered([u8; 2]),
}

impl Icmp {
    pub const NAMES: [(&str, Self); 10] = [
        ("too_big", Self::TooBig),
        ("net_unreachable", Self::NetUnreachable),
        ("host_unreachable", Self::HostUnreachable),
        ("protocol_unreachable", Self::ProtocolUnreachable),
        ("port_unreachable", Self::PortUnreachable),
        ("source_route_failed", Self::SourceRouteFailed),
        ("prohibited", Self::Prohibited),
        ("time_exceeded", Self::TimeExceeded),
        ("parameter_problem", Self::ParameterProblem),
        ("source_quench", Self::SourceQuench),
    ];

    /// The type and the code.
    pub fn numbers(self, ipv6: bool) -> Option<[u8; 2]> {
        let (old, new): ([u8; 2], Option<[u8; 2]>) = match self {
            Self::TooBig => ([3, 4], Some([2, 0])),
            Self::NetUnreachable => ([3, 0], Some([1, 0])),
            Self::HostUnreachable => ([3, 1], Some([1, 3])),
            Self::PortUnreachable => ([3, 3], Some([1, 4])),
            Self::ProtocolUnreachable => ([3, 2], None),
            Self::SourceRouteFailed => ([3, 5], None),
            Self::Prohibited => ([3, 13], Some([1, 1])),
            Self::TimeExceeded => ([11, 0], Some([3, 0])),
            Self::ParameterProblem => ([12, 0], Some([4, 0])),
            Self::SourceQuench => ([4, 0], None),
            Self::Numbered(numbers) => (numbers, Some(numbers)),
        };
        if ipv6 { new } else { Some(old) }
    }

    /// The IP packet from the peer's address that quotes `offender`. `None` if IPv6 has no such message.
    pub fn encode(self, flow: Flow, mtu: u16, offender: &[u8]) -> Option<Vec<u8>> {
        let (source, destination) = (flow.peer.ip(), flow.stack.ip());
        let head: [[u8; 2]; 4] = [self.numbers(source.is_ipv6())?, [0; 2], [0; 2], mtu.to_be_bytes()];
        let mut message: Vec<u8> = [head.as_flattened(), offender].concat();
        message.truncate(LARGEST[usize::from(source.is_ipv6())]);
        let (protocol, sum) = match (source, destination) {
            (IpAddr::V6(from), IpAddr::V6(to)) => {
                (ICMPV6, util::ipv6_checksum(&message, 1, &[], &from, &to, ICMPV6))
            }
            _ => (ICMP, util::checksum(&message, 1)),
        };
        message[2..4].copy_from_slice(&sum.to_be_bytes());
        wrap(&IpHeader { source, destination, id: 0, ttl: 64, class: 0, protocol }, &message).ok()
    }
}

impl fmt::Display for Icmp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Numbered([kind, code]) = self {
            return write!(f, "ICMP type {kind} code {code}");
        }
        let name: &str = Self::NAMES.iter().find(|(_, kind)| kind == self).map_or("", |(name, _)| name);
        write!(f, "ICMP {}", name.replace('_', " "))
    }
}

/// An ICMP message about a segment.
#[derive(Clone, Copy, Debug)]
pub struct Quote {
    /// The message's type and code, and the MTU if it names one.
    pub numbers: [u8; 2],
    pub mtu: u16,
    /// The segment's.
    pub source: SocketAddr,
    pub destination: SocketAddr,
    pub seq: u32,
}

impl Quote {
    pub fn read(packet: &[u8]) -> Option<Self> {
        Self::of(&Datagram::read(packet, 0).ok()?)
    }

    pub(crate) fn of(message: &Datagram) -> Option<Self> {
        let ([kind, code, .., high, low], rest) = message.payload.split_first_chunk::<8>()?;
        let Datagram { header, payload, .. } = Datagram::read(rest, 0).ok()?;
        let [a, b, c, d, seq @ ..] = *payload.first_chunk::<8>()?;
        ([ICMP, ICMPV6].contains(&message.header.protocol) && header.protocol == Tcp).then_some(Self {
            numbers: [*kind, *code],
            mtu: u16::from_be_bytes([*high, *low]),
            source: SocketAddr::new(header.source, u16::from_be_bytes([a, b])),
            destination: SocketAddr::new(header.destination, u16::from_be_bytes([c, d])),
            seq: u32::from_be_bytes(seq),
        })
    }

    pub(crate) fn is_error(&self) -> bool {
        matches!((self.source.is_ipv6(), self.numbers[0]), (false, 3 | 4 | 11 | 12) | (true, 1..=4))
    }

    pub fn is_too_big(&self) -> bool {
        Icmp::TooBig.numbers(self.source.is_ipv6()) == Some(self.numbers)
    }
}
