//! Between a [`Segment`] and an IP packet.

use std::net::{IpAddr, SocketAddr};

use pnet::packet::ip::IpNextHeaderProtocols::Tcp;
use pnet::packet::tcp::{self, MutableTcpPacket, TcpPacket};

use super::ip::{Datagram, IpHeader, wrap};
use super::{Flags, Segment, TcpOption, options};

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

pub fn decode(packet: &[u8]) -> Result<Segment, DecodeError> {
    let datagram = Datagram::read(packet, 0)?;
    let IpHeader { source, destination, protocol, .. } = datagram.header;
    match datagram {
        _ if protocol != Tcp => return Err(DecodeError::NotTcp),
        Datagram { fragment: Some(_), .. } => return Err(DecodeError::Fragment),
        Datagram { missing: 1.., .. } => return Err(DecodeError::Truncated),
        _ => {}
    }
    let (segment, 0) = decode_captured(&datagram)? else { return Err(DecodeError::BadOption) };
    let tcp = TcpPacket::new(datagram.payload).ok_or(DecodeError::Truncated)?;
    // One's complement has two zeros.
    let bad_checksum = tcp.get_checksum() % 0xffff != checksum(&tcp, source, destination) % 0xffff;
    Ok(Segment { bad_checksum, ..segment })
}

/// Also returns how many bytes of options could not be read. An offload may have left the checksum unset.
pub(crate) fn decode_captured(datagram: &Datagram) -> Result<(Segment, usize), DecodeError> {
    let Datagram { header: ip, payload: bytes, missing, .. } = *datagram;
    let tcp = TcpPacket::new(bytes).ok_or(DecodeError::Truncated)?;
    let header = usize::from(tcp.get_data_offset()) * 4;
    let options: &[u8] = bytes.get(TCP_HEADER..header.min(bytes.len())).ok_or(DecodeError::Truncated)?;
    let (options, read): (Vec<TcpOption>, Option<usize>) = options::parse(options);
    let segment = Segment {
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
        options,
        len: (bytes.len() + missing).checked_sub(header).ok_or(DecodeError::Truncated)?,
        bad_checksum: false,
    };
    Ok((segment, read.map_or(0, |read| header - TCP_HEADER - read)))
}

/// The options of a segment as they are on the wire, with their padding.
pub fn option_bytes(packet: &[u8]) -> Option<&[u8]> {
    let bytes: &[u8] = Datagram::read(packet, 0).ok()?.payload;
    bytes.get(TCP_HEADER..usize::from(TcpPacket::new(bytes)?.get_data_offset()) * 4)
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
    wrap(&IpHeader { source, destination, id: segment.id, ttl: segment.ttl, class, protocol: Tcp }, &bytes)
}

fn checksum(tcp: &TcpPacket, source: IpAddr, destination: IpAddr) -> u16 {
    match (source, destination) {
        (IpAddr::V4(source), IpAddr::V4(destination)) => tcp::ipv4_checksum(tcp, &source, &destination),
        (IpAddr::V6(source), IpAddr::V6(destination)) => tcp::ipv6_checksum(tcp, &source, &destination),
        _ => unreachable!("both ends of a flow have one address family"),
    }
}
