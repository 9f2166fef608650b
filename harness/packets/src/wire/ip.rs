//! The IP header around a segment or a message.

use std::net::IpAddr;

use pnet::packet::ip::IpNextHeaderProtocol;
use pnet::packet::ip::IpNextHeaderProtocols::{Ah, Hopopt, Ipv6Frag, Ipv6Opts, Ipv6Route};
use pnet::packet::ipv4::{self, Ipv4Flags, Ipv4Packet, MutableIpv4Packet};
use pnet::packet::ipv6::{Ipv6Packet, MutableIpv6Packet};

use super::codec::{DecodeError, EncodeError};

const IPV4_HEADER: usize = 20;
const IPV6_HEADER: usize = 40;

#[derive(Clone, Copy, Debug)]
pub(crate) struct IpHeader {
    pub source: IpAddr,
    pub destination: IpAddr,
    pub id: u16,
    pub ttl: u8,
    pub class: u8,
    pub protocol: IpNextHeaderProtocol,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Datagram<'a> {
    pub header: IpHeader,
    pub payload: &'a [u8],
    /// The bytes of the payload that the header promises and the packet lacks.
    pub missing: usize,
    pub fragment: Option<Fragment>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fragment {
    pub id: u32,
    pub offset: usize,
    pub is_last: bool,
}

impl<'a> Datagram<'a> {
    /// `cut` bytes were not captured. They count only where an offload has left the length unset.
    pub(crate) fn read(packet: &'a [u8], cut: usize) -> Result<Self, DecodeError> {
        let datagram: Option<Self> = match packet.first().map(|byte| byte >> 4) {
            Some(4) => Self::read_ipv4(packet, cut),
            Some(6) => Self::read_ipv6(packet, cut),
            _ => return Err(DecodeError::NotTcp),
        };
        datagram.and_then(Self::skip_extensions).ok_or(DecodeError::Truncated)
    }

    fn read_ipv4(packet: &'a [u8], cut: usize) -> Option<Self> {
        let ip = Ipv4Packet::new(packet)?;
        let start: usize =
            Some(usize::from(ip.get_header_length()) * 4).filter(|size| *size >= IPV4_HEADER)?;
        let (packet, missing) = up_to(packet, ip.get_total_length(), cut);
        let (offset, is_last) =
            (usize::from(ip.get_fragment_offset()) * 8, ip.get_flags() & Ipv4Flags::MoreFragments == 0);
        let header = IpHeader {
            source: ip.get_source().into(),
            destination: ip.get_destination().into(),
            id: ip.get_identification(),
            ttl: ip.get_ttl(),
            class: ip.get_dscp() << 2 | ip.get_ecn(),
            protocol: ip.get_next_level_protocol(),
        };
        let fragment = (offset > 0 || !is_last).then_some(Fragment { id: header.id.into(), offset, is_last });
        Some(Self { header, payload: packet.get(start..)?, missing, fragment })
    }

    fn read_ipv6(packet: &'a [u8], cut: usize) -> Option<Self> {
        let ip = Ipv6Packet::new(packet)?;
        let (payload, missing) = up_to(&packet[IPV6_HEADER..], ip.get_payload_length(), cut);
        let header = IpHeader {
            source: ip.get_source().into(),
            destination: ip.get_destination().into(),
            id: 0,
            ttl: ip.get_hop_limit(),
            class: ip.get_traffic_class(),
            protocol: ip.get_next_header(),
        };
        Some(Self { header, payload, missing, fragment: None })
    }

    /// Goes on to the transport's header, or to the start of a fragment.
    pub(crate) fn skip_extensions(mut self) -> Option<Self> {
        while self.fragment.is_none() {
            let protocol: IpNextHeaderProtocol = self.header.protocol;
            let is_ipv6s = [Hopopt, Ipv6Opts, Ipv6Route, Ipv6Frag].contains(&protocol);
            if protocol != Ah && !(is_ipv6s && self.header.source.is_ipv6()) {
                break;
            }
            let [next, words, high, low, id @ ..] = *self.payload.first_chunk::<8>()?;
            let size: usize = 8 + usize::from(words) * if protocol == Ah { 4 } else { 8 };
            let place = u16::from_be_bytes([high, low]);
            let fragment =
                Fragment { id: u32::from_be_bytes(id), offset: (place & !7).into(), is_last: place & 1 == 0 };
            self.fragment = (protocol == Ipv6Frag && place & !6 != 0).then_some(fragment);
            self.payload = self.payload.get(if protocol == Ipv6Frag { 8 } else { size }..)?;
            self.header.protocol = IpNextHeaderProtocol(next);
        }
        Some(self)
    }
}

/// The part of the packet that is there, up to the length that its header states, and how much is not.
fn up_to(packet: &[u8], stated: u16, cut: usize) -> (&[u8], usize) {
    let length: usize = if stated == 0 { packet.len() + cut } else { stated.into() };
    (&packet[..length.min(packet.len())], length.saturating_sub(packet.len()))
}

/// The payload of a packet that decoded to one of this length. A link may have padded the packet, or a capture cut it.
pub fn payload(packet: &[u8], len: usize) -> Option<&[u8]> {
    let end: usize = match packet.first()? >> 4 {
        4 => Ipv4Packet::new(packet)?.get_total_length().into(),
        _ => IPV6_HEADER + usize::from(Ipv6Packet::new(packet)?.get_payload_length()),
    };
    packet.get(end.checked_sub(len)?..end.min(packet.len()))
}

/// Whether a router must drop the packet where it is too large, as for all of IPv6.
pub fn forbids_fragments(packet: &[u8]) -> bool {
    Ipv4Packet::new(packet)
        .is_some_and(|ip| ip.get_version() == 6 || ip.get_flags() & Ipv4Flags::DontFragment != 0)
}

/// Puts an IP header before the payload.
pub(super) fn wrap(header: &IpHeader, payload: &[u8]) -> Result<Vec<u8>, EncodeError> {
    let room: usize = if header.source.is_ipv4() { IPV4_HEADER } else { IPV6_HEADER };
    let total = u16::try_from(room + payload.len()).map_err(|_| EncodeError::TooLong)?;
    let mut packet: Vec<u8> = [&[0; IPV6_HEADER][..room], payload].concat();
    match (header.source, header.destination) {
        (IpAddr::V4(source), IpAddr::V4(destination)) => {
            let mut ip = MutableIpv4Packet::new(&mut packet).expect("room for the header");
            ip.set_version(4);
            ip.set_header_length((IPV4_HEADER / 4) as u8);
            ip.set_dscp(header.class >> 2);
            ip.set_ecn(header.class & 3);
            ip.set_total_length(total);
            ip.set_flags(Ipv4Flags::DontFragment);
            ip.set_identification(header.id);
            ip.set_ttl(header.ttl);
            ip.set_next_level_protocol(header.protocol);
            ip.set_source(source);
            ip.set_destination(destination);
            ip.set_checksum(ipv4::checksum(&ip.to_immutable()));
        }
        (IpAddr::V6(source), IpAddr::V6(destination)) => {
            let mut ip = MutableIpv6Packet::new(&mut packet).expect("room for the header");
            ip.set_version(6);
            ip.set_traffic_class(header.class);
            ip.set_payload_length(total - IPV6_HEADER as u16);
            ip.set_next_header(header.protocol);
            ip.set_hop_limit(header.ttl);
            ip.set_source(source);
            ip.set_destination(destination);
        }
        _ => unreachable!("both ends of a flow have one address family"),
    }
    Ok(packet)
}
