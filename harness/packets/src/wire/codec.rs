//! Between a [`Segment`] and an IP packet.

use std::net::{IpAddr, SocketAddr};

use pnet::packet::ip::IpNextHeaderProtocol;
use pnet::packet::ip::IpNextHeaderProtocols::{Hopopt, Ipv6Opts, Ipv6Route, Tcp};
use pnet::packet::ipv4::{self, Ipv4Flags, Ipv4Packet, MutableIpv4Packet};
use pnet::packet::ipv6::{Ipv6Packet, MutableIpv6Packet};
use pnet::packet::tcp::{self, MutableTcpPacket, TcpPacket};

use super::{Flags, Segment, options};

const IPV4_HEADER: usize = 20;
const IPV6_HEADER: usize = 40;
const TCP_HEADER: usize = 20;
const MOST_OPTIONS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("not TCP")]
    NotTcp,
    #[error("truncated")]
    Truncated,
    #[error("a fragment")]
    Fragment,
    #[error("a TCP option with an impossible length")]
    BadOption,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum EncodeError {
    #[error("the options take {0} bytes, and a TCP header has room for 40")]
    Options(usize),
    #[error("the segment does not fit in an IP packet")]
    TooLong,
}

pub(super) struct IpHeader {
    pub source: IpAddr,
    pub destination: IpAddr,
    pub id: u16,
    pub ttl: u8,
    pub class: u8,
    /// The bytes of the payload that a capture did not keep.
    pub missing: usize,
}

pub fn decode(packet: &[u8]) -> Result<Segment, DecodeError> {
    decode_part(packet, None)
}

/// For a packet of a capture, whose last `cut` bytes were not kept. An offload may have left its
/// checksum and even its length unset.
pub fn decode_captured(packet: &[u8], cut: usize) -> Result<Segment, DecodeError> {
    decode_part(packet, Some(cut))
}

/// The payload of a packet that decoded to one of this length. A link may have padded the packet.
pub fn payload(packet: &[u8], len: usize) -> Option<&[u8]> {
    let end: usize = match packet.first()? >> 4 {
        4 => Ipv4Packet::new(packet)?.get_total_length().into(),
        _ => IPV6_HEADER + usize::from(Ipv6Packet::new(packet)?.get_payload_length()),
    };
    packet.get(end.checked_sub(len)?..end)
}

/// Whether a router must drop the packet where it is too large, as for all of IPv6.
pub fn forbids_fragments(packet: &[u8]) -> bool {
    Ipv4Packet::new(packet)
        .is_some_and(|ip| ip.get_version() == 6 || ip.get_flags() & Ipv4Flags::DontFragment != 0)
}

fn decode_part(packet: &[u8], cut: Option<usize>) -> Result<Segment, DecodeError> {
    let (ip, bytes): (IpHeader, &[u8]) = match packet.first().map(|byte| byte >> 4) {
        Some(4) => decode_ipv4(packet, cut)?,
        Some(6) => decode_ipv6(packet, cut)?,
        _ => return Err(DecodeError::NotTcp),
    };
    let tcp = TcpPacket::new(bytes).ok_or(DecodeError::Truncated)?;
    let header = usize::from(tcp.get_data_offset()) * 4;
    let options: &[u8] = bytes.get(TCP_HEADER..header).ok_or(DecodeError::Truncated)?;
    Ok(Segment {
        source: SocketAddr::new(ip.source, tcp.get_source()),
        destination: SocketAddr::new(ip.destination, tcp.get_destination()),
        id: ip.id,
        ttl: ip.ttl,
        dscp: ip.class >> 2,
        ecn: ip.class & 3,
        seq: tcp.get_sequence(),
        ack: tcp.get_acknowledgement(),
        flags: Flags::from_bits_truncate(u16::from_be_bytes([tcp.get_reserved(), tcp.get_flags()])),
        window: tcp.get_window(),
        urgent: tcp.get_urgent_ptr(),
        options: options::parse(options).ok_or(DecodeError::BadOption)?,
        len: bytes.len() + ip.missing - header,
        // One's complement has two zeros.
        bad_checksum: cut.is_none()
            && tcp.get_checksum() % 0xffff != checksum(&tcp, ip.source, ip.destination) % 0xffff,
    })
}

/// The part of the packet that is there, up to the length that its header states, and how much is not.
fn up_to(packet: &[u8], stated: Option<usize>, cut: Option<usize>) -> Result<(&[u8], usize), DecodeError> {
    let whole = packet.len() + cut.unwrap_or(0);
    let length: usize =
        stated.or(cut.map(|_| whole)).filter(|length| *length <= whole).ok_or(DecodeError::Truncated)?;
    Ok((&packet[..length.min(packet.len())], length.saturating_sub(packet.len())))
}

fn decode_ipv4(packet: &[u8], cut: Option<usize>) -> Result<(IpHeader, &[u8]), DecodeError> {
    let ip = Ipv4Packet::new(packet).ok_or(DecodeError::Truncated)?;
    if ip.get_next_level_protocol() != Tcp {
        return Err(DecodeError::NotTcp);
    }
    if ip.get_fragment_offset() != 0 || ip.get_flags() & Ipv4Flags::MoreFragments != 0 {
        return Err(DecodeError::Fragment);
    }
    let start = usize::from(ip.get_header_length()) * 4;
    let (packet, missing) =
        up_to(packet, Some(ip.get_total_length().into()).filter(|length| *length > 0), cut)?;
    let payload: Option<&[u8]> = packet.get(start..).filter(|_| start >= IPV4_HEADER);
    let header = IpHeader {
        source: ip.get_source().into(),
        destination: ip.get_destination().into(),
        id: ip.get_identification(),
        ttl: ip.get_ttl(),
        class: ip.get_dscp() << 2 | ip.get_ecn(),
        missing,
    };
    Ok((header, payload.ok_or(DecodeError::Truncated)?))
}

fn decode_ipv6(packet: &[u8], cut: Option<usize>) -> Result<(IpHeader, &[u8]), DecodeError> {
    let ip = Ipv6Packet::new(packet).ok_or(DecodeError::Truncated)?;
    let stated: Option<usize> = Some(ip.get_payload_length().into()).filter(|length| *length > 0);
    let (mut payload, missing): (&[u8], usize) = up_to(&packet[IPV6_HEADER..], stated, cut)?;
    let mut next: IpNextHeaderProtocol = ip.get_next_header();
    while [Hopopt, Ipv6Opts, Ipv6Route].contains(&next) {
        let [following, words, ..] = payload else { return Err(DecodeError::Truncated) };
        next = IpNextHeaderProtocol(*following);
        payload = payload.get(8 + 8 * usize::from(*words)..).ok_or(DecodeError::Truncated)?;
    }
    let header = IpHeader {
        source: ip.get_source().into(),
        destination: ip.get_destination().into(),
        id: 0,
        ttl: ip.get_hop_limit(),
        class: ip.get_traffic_class(),
        missing,
    };
    if next == Tcp { Ok((header, payload)) } else { Err(DecodeError::NotTcp) }
}

/// The payload starts with `content`, and the rest of it is zeros.
pub fn encode(segment: &Segment, content: &[u8]) -> Result<Vec<u8>, EncodeError> {
    let options: Vec<u8> = options::build(&segment.options);
    if options.len() > MOST_OPTIONS {
        return Err(EncodeError::Options(options.len()));
    }
    let (source, destination): (IpAddr, IpAddr) = (segment.source.ip(), segment.destination.ip());
    let tcp_header: usize = TCP_HEADER + options.len();
    let mut bytes: Vec<u8> = vec![0; tcp_header + segment.len];

    bytes[TCP_HEADER..tcp_header].copy_from_slice(&options);
    bytes[tcp_header..].iter_mut().zip(content).for_each(|(to, from)| *to = *from);
    let mut tcp = MutableTcpPacket::new(&mut bytes).expect("room for the header");
    let [nonce, flags] = segment.flags.bits().to_be_bytes();
    tcp.set_source(segment.source.port());
    tcp.set_destination(segment.destination.port());
    tcp.set_sequence(segment.seq);
    tcp.set_acknowledgement(segment.ack);
    tcp.set_data_offset((tcp_header / 4) as u8);
    tcp.set_reserved(nonce);
    tcp.set_flags(flags);
    tcp.set_window(segment.window);
    tcp.set_urgent_ptr(segment.urgent);
    let sum: u16 = checksum(&tcp.to_immutable(), source, destination);
    tcp.set_checksum(if segment.bad_checksum { sum ^ 0x5555 } else { sum });
    let class: u8 = segment.dscp << 2 | segment.ecn;
    wrap(&IpHeader { source, destination, id: segment.id, ttl: segment.ttl, class, missing: 0 }, Tcp, &bytes)
}

/// Puts an IP header before the payload.
pub(super) fn wrap(
    header: &IpHeader,
    protocol: IpNextHeaderProtocol,
    payload: &[u8],
) -> Result<Vec<u8>, EncodeError> {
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
            ip.set_next_level_protocol(protocol);
            ip.set_source(source);
            ip.set_destination(destination);
            ip.set_checksum(ipv4::checksum(&ip.to_immutable()));
        }
        (IpAddr::V6(source), IpAddr::V6(destination)) => {
            let mut ip = MutableIpv6Packet::new(&mut packet).expect("room for the header");
            ip.set_version(6);
            ip.set_traffic_class(header.class);
            ip.set_payload_length(total - IPV6_HEADER as u16);
            ip.set_next_header(protocol);
            ip.set_hop_limit(header.ttl);
            ip.set_source(source);
            ip.set_destination(destination);
        }
        _ => unreachable!("both ends of a flow have one address family"),
    }
    Ok(packet)
}

fn checksum(tcp: &TcpPacket, source: IpAddr, destination: IpAddr) -> u16 {
    match (source, destination) {
        (IpAddr::V4(source), IpAddr::V4(destination)) => tcp::ipv4_checksum(tcp, &source, &destination),
        (IpAddr::V6(source), IpAddr::V6(destination)) => tcp::ipv6_checksum(tcp, &source, &destination),
        _ => unreachable!("both ends of a flow have one address family"),
    }
}
