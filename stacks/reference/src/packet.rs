//! The sender's own reading and writing of packets.

use std::net::{IpAddr, SocketAddr};

use pnet::packet::Packet;
use pnet::packet::ip::IpNextHeaderProtocol;
use pnet::packet::ip::IpNextHeaderProtocols::Tcp;
use pnet::packet::ipv4::{self, Ipv4Packet};
use pnet::packet::ipv6::Ipv6Packet;
use pnet::packet::tcp::{self, TcpPacket};

pub(crate) const FIN: u16 = 0x01;
pub(crate) const SYN: u16 = 0x02;
pub(crate) const RST: u16 = 0x04;
pub(crate) const ACK: u16 = 0x10;
pub(crate) const ECE: u16 = 0x40;
pub(crate) const CWR: u16 = 0x80;
pub(crate) const NS: u16 = 0x100;

/// The experiment ids of the Echo option and of its reply.
const ECHO: [u8; 2] = [0xec, 0x01];
const ECHO_REPLY: [u8; 2] = [0xec, 0x02];

/// An IP packet. One that an ICMP error quotes may be cut short.
pub(crate) struct Datagram {
    pub source: IpAddr,
    pub protocol: IpNextHeaderProtocol,
    ecn: u8,
    pub payload: Vec<u8>,
}

impl Datagram {
    pub(crate) fn parse(packet: &[u8]) -> Option<Self> {
        match packet.first()? >> 4 {
            4 => Ipv4Packet::new(packet).map(|ip| Self {
                source: ip.get_source().into(),
                protocol: ip.get_next_level_protocol(),
                ecn: ip.get_ecn(),
                payload: ip.payload().to_vec(),
            }),
            _ => Ipv6Packet::new(packet).map(|ip| Self {
                source: ip.get_source().into(),
                protocol: ip.get_next_header(),
                ecn: ip.get_traffic_class() & 3,
                payload: ip.payload().to_vec(),
            }),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Segment {
    pub seq: u32,
    pub ack: u32,
    pub flags: u16,
    pub window: u16,
    /// The IP header's ECN field.
    pub ecn: u8,
    pub mss: Option<u16>,
    pub wscale: Option<u8>,
    pub sack_permitted: bool,
    pub sack: Vec<(u32, u32)>,
    pub timestamps: Option<(u32, u32)>,
    /// Sent as an Echo, and read from an Echo Reply.
    pub echo: Option<u16>,
    pub payload: Vec<u8>,
    /// Whether it arrived with a wrong checksum.
    pub corrupt: bool,
}

impl Segment {
    pub(crate) fn has(&self, flag: u16) -> bool {
        self.flags & flag != 0
    }

    /// `None` for anything but a well-formed segment from `remote` to `local`.
    pub(crate) fn parse(packet: &[u8], remote: SocketAddr, local: SocketAddr) -> Option<Self> {
        let Datagram { source, protocol, ecn, payload: bytes } = Datagram::parse(packet)?;
        let header = TcpPacket::new(&bytes).filter(|_| protocol == Tcp && source == remote.ip())?;
        let sound = header.get_checksum() % 0xffff == checksum(&bytes, remote.ip(), local.ip()) % 0xffff;
        if (header.get_source(), header.get_destination()) != (remote.port(), local.port()) {
            return None;
        }
        let length = usize::from(header.get_data_offset()) * 4;
        let mut segment = Self {
            seq: header.get_sequence(),
            ack: header.get_acknowledgement(),
            flags: u16::from(header.get_reserved() & 1) << 8 | u16::from(header.get_flags()),
            window: header.get_window(),
            payload: bytes.get(length..)?.to_vec(),
            corrupt: !sound,
            ecn,
            ..Self::default()
        };
        segment.read_options(bytes.get(20..length)?)?;
        Some(segment)
    }

    fn read_options(&mut self, mut rest: &[u8]) -> Option<()> {
        while let Some(&kind) = rest.first().filter(|kind| **kind != 0) {
            let length: usize =
                if kind == 1 { 1 } else { (*rest.get(1).filter(|length| **length >= 2)?).into() };
            let data = rest.get(length.min(2)..length)?;
            let words: Vec<u32> = data.as_chunks().0.iter().map(|word| u32::from_be_bytes(*word)).collect();
            match (kind, data) {
                (2, &[high, low]) => self.mss = Some(u16::from_be_bytes([high, low])),
                (3, &[shift]) => self.wscale = Some(shift.min(14)),
                (4, _) => self.sack_permitted = true,
                (5, _) => {
                    self.sack = words.as_chunks().0.iter().map(|[left, right]| (*left, *right)).collect()
                }
                (8, _) if words.len() == 2 => self.timestamps = Some((words[0], words[1])),
                (254, &[a, b, high, low]) if [a, b] == ECHO_REPLY => {
                    self.echo = Some(u16::from_be_bytes([high, low]))
                }
                _ => {}
            }
            rest = &rest[length..];
        }
        Some(())
    }

    fn options(&self) -> Vec<u8> {
        let mut options = Vec::new();
        let mut add = |kind: u8, parts: &[&[u8]]| {
            let data: Vec<u8> = parts.concat();
            options.extend([kind, data.len() as u8 + 2].into_iter().chain(data));
        };
        self.mss.inspect(|mss| add(2, &[&mss.to_be_bytes()]));
        self.wscale.inspect(|shift| add(3, &[&[*shift]]));
        self.sack_permitted.then(|| add(4, &[]));
        self.timestamps.inspect(|(value, echo)| add(8, &[&value.to_be_bytes(), &echo.to_be_bytes()]));
        let edges: Vec<u8> = self
            .sack
            .iter()
            .flat_map(|(left, right)| [left, right])
            .flat_map(|edge| edge.to_be_bytes())
            .collect();
        (!edges.is_empty()).then(|| add(5, &[&edges]));
        self.echo.inspect(|value| add(254, &[&ECHO, &value.to_be_bytes()]));
        options.resize(options.len().next_multiple_of(4), 1);
        options
    }

    /// The room that its options take.
    pub(crate) fn overhead(&self) -> u64 {
        self.options().len() as u64
    }

    pub(crate) fn build(&self, local: SocketAddr, remote: SocketAddr) -> Vec<u8> {
        let options = self.options();
        let offset_and_flags = (5 + options.len() as u16 / 4) << 12 | self.flags;
        let halves = |halves: &[u16]| halves.iter().flat_map(|half| half.to_be_bytes()).collect::<Vec<u8>>();
        let mut tcp = halves(&[local.port(), remote.port()]);
        tcp.extend([self.seq, self.ack].iter().flat_map(|word| word.to_be_bytes()));
        tcp.extend([&halves(&[offset_and_flags, self.window, 0, 0])[..], &options, &self.payload].concat());
        let sum = checksum(&tcp, local.ip(), remote.ip());
        tcp[16..18].copy_from_slice(&sum.to_be_bytes());

        let (class, length) = (u16::from(self.ecn), tcp.len() as u16);
        let mut ip = match local.ip() {
            // Don't fragment, a TTL of 64, and TCP.
            IpAddr::V4(_) => halves(&[0x4500 | class, 20 + length, 0, 0x4000, 0x4006, 0]),
            IpAddr::V6(_) => halves(&[0x6000 | class << 4, 0, length, 0x0640]),
        };
        for address in [local.ip(), remote.ip()] {
            match address {
                IpAddr::V4(address) => ip.extend(address.octets()),
                IpAddr::V6(address) => ip.extend(address.octets()),
            }
        }
        if let Some(sum) =
            Ipv4Packet::new(&ip).filter(|_| local.is_ipv4()).map(|header| ipv4::checksum(&header))
        {
            ip[10..12].copy_from_slice(&sum.to_be_bytes());
        }
        [ip, tcp].concat()
    }
}

fn checksum(tcp: &[u8], source: IpAddr, destination: IpAddr) -> u16 {
    match (TcpPacket::new(tcp), source, destination) {
        (Some(tcp), IpAddr::V4(source), IpAddr::V4(destination)) => {
            tcp::ipv4_checksum(&tcp, &source, &destination)
        }
        (Some(tcp), IpAddr::V6(source), IpAddr::V6(destination)) => {
            tcp::ipv6_checksum(&tcp, &source, &destination)
        }
        _ => 0,
    }
}
