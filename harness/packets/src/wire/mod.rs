//! TCP segments in IPv4 and IPv6 packets, to and from bytes.

mod codec;
pub mod ethernet;
mod flags;
mod icmp;
pub(crate) mod ip;
pub mod neighbour;
mod options;

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

pub(crate) use codec::decode_captured;
pub use codec::{DecodeError, decode, encode, option_bytes};
pub use flags::Flags;
pub use icmp::{Icmp, Quote};
pub use ip::{forbids_fragments, payload};
pub use options::{RawOption, TcpOption};

/// The two ends of the connection under test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub stack: SocketAddr,
    pub peer: SocketAddr,
}

impl Flow {
    /// Documentation addresses, and ports that no dissector claims.
    pub fn standard(ipv6: bool) -> Self {
        let address = |host: u8| -> IpAddr {
            if ipv6 {
                Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, host.into()).into()
            } else {
                Ipv4Addr::new(192, 0, 2, host).into()
            }
        };
        Self { stack: SocketAddr::new(address(1), 50_001), peer: SocketAddr::new(address(2), 50_002) }
    }
}

/// A segment with the numbers that are on the wire.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    pub source: SocketAddr,
    pub destination: SocketAddr,
    /// IPv4's identification, or 0.
    pub id: u16,
    pub ttl: u8,
    pub dscp: u8,
    pub ecn: u8,
    pub seq: u32,
    pub ack: u32,
    pub flags: Flags,
    pub window: u16,
    pub urgent: u16,
    pub options: Vec<TcpOption>,
    /// The length of the payload.
    pub len: usize,
    pub bad_checksum: bool,
}

impl Segment {
    pub fn mss(&self) -> Option<u16> {
        self.options.iter().find_map(|option| match option {
            TcpOption::Mss(mss) => Some(*mss),
            _ => None,
        })
    }

    /// RFC 9293, 3.7.1.
    pub fn mss_or_default(&self) -> u16 {
        self.mss().unwrap_or(if self.source.is_ipv4() { 536 } else { 1220 })
    }

    pub fn wscale(&self) -> Option<u8> {
        self.options.iter().find_map(|option| match option {
            TcpOption::WindowScale(shift) => Some(*shift),
            _ => None,
        })
    }

    /// For a SYN whose options are not all known: it may have offered SACK and any scale.
    pub(crate) fn assume_offers(&mut self) {
        self.options.extend([TcpOption::SackOk, TcpOption::WindowScale(14)]);
    }

    pub fn sack_ok(&self) -> bool {
        self.options.contains(&TcpOption::SackOk)
    }

    pub fn sack(&self) -> &[(u32, u32)] {
        let blocks = self.options.iter().find_map(|option| match option {
            TcpOption::Sack(blocks) => Some(blocks.as_slice()),
            _ => None,
        });
        blocks.unwrap_or(&[])
    }

    /// TSval and TSecr.
    pub fn timestamps(&self) -> Option<(u32, u32)> {
        self.options.iter().find_map(|option| match option {
            TcpOption::Timestamps(value, echo) => Some((*value, *echo)),
            _ => None,
        })
    }

    /// Every option but padding, as kind and data.
    pub fn raw_options(&self) -> impl Iterator<Item = RawOption> {
        self.options.iter().map(TcpOption::raw).filter(|option| option.kind > 1)
    }
}

#[cfg(test)]
mod tests;
