//! A receiver that acknowledges each segment at once, and its packets.

use std::net::Ipv4Addr;

use pnet::packet::Packet;
use pnet::packet::ipv4::Ipv4Packet;
use pnet::packet::tcp::{self, TcpOptionNumbers, TcpPacket};

pub const SENDER: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
pub const PEER: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
pub const PORT: u16 = 5001;
/// The data in a full segment, with or without timestamps.
pub const MSS: usize = 1000;

/// A segment of the sender, whose ISN is 0.
#[derive(Clone, Debug)]
pub struct Segment {
    pub seq: usize,
    pub syn: bool,
    pub fin: bool,
    pub mss: Option<u16>,
    pub tsval: Option<u32>,
    pub echo: Option<Vec<u8>>,
    pub data: Vec<u8>,
}

impl Segment {
    pub fn parse(packet: &[u8]) -> Self {
        let ip = Ipv4Packet::new(packet).unwrap();
        let tcp = TcpPacket::new(ip.payload()).unwrap();
        let option = |number| {
            tcp.get_options_iter()
                .find(|option| option.get_number() == number)
                .map(|option| option.payload().to_vec())
        };
        Self {
            seq: tcp.get_sequence() as usize,
            syn: tcp.get_flags() & 2 != 0,
            fin: tcp.get_flags() & 1 != 0,
            mss: option(TcpOptionNumbers::MSS).map(|bytes| u16::from_be_bytes([bytes[0], bytes[1]])),
            tsval: option(TcpOptionNumbers::TIMESTAMPS)
                .map(|bytes| u32::from_be_bytes(bytes[..4].try_into().unwrap())),
            echo: option(tcp::TcpOptionNumber(254)).map(|bytes| bytes[2..].to_vec()),
            data: tcp.payload().to_vec(),
        }
    }

    pub fn end(&self) -> usize {
        self.seq + self.data.len() + usize::from(self.syn || self.fin)
    }
}

#[derive(Debug, Default)]
pub struct Peer {
    pub sack: bool,
    pub timestamps: bool,
    /// The stream so far, and whether its end has come.
    pub received: Vec<u8>,
    pub finished: bool,
    /// Above a hole, the latest last.
    held: Vec<Segment>,
    ts_recent: u32,
}

impl Peer {
    pub fn next(&self) -> usize {
        1 + self.received.len() + usize::from(self.finished)
    }

    pub fn answer(&mut self, segment: &Segment) -> Option<Vec<u8>> {
        if segment.seq == segment.end() {
            return None;
        }
        if segment.seq <= self.next() {
            self.ts_recent = self.ts_recent.max(segment.tsval.unwrap_or(0));
        }
        let mut options = Vec::new();
        if segment.syn {
            options.extend(
                [2, 4].into_iter().chain((MSS as u16 + 12 * u16::from(self.timestamps)).to_be_bytes()),
            );
            options.extend(if self.sack { [4, 2] } else { [1, 1] });
        } else {
            let blocks = self.take_in(segment);
            if self.sack && !blocks.is_empty() {
                options.extend([5, 2 + 8 * blocks.len() as u8]);
                options.extend(blocks.concat().into_iter().flat_map(|edge| (edge as u32).to_be_bytes()));
            }
        }
        if self.timestamps {
            options.extend([8, 10, 0, 0, 0, 1].into_iter().chain(self.ts_recent.to_be_bytes()));
        }
        if let Some(echo) = &segment.echo {
            options.extend([254, 6, 0xec, 2].iter().chain(echo));
        }
        options.resize(options.len().next_multiple_of(4), 1);
        Some(self.build(segment.syn, &options))
    }

    /// Returns the SACK blocks: a DSACK if the segment is one too many, and the latest of what is held.
    fn take_in(&mut self, segment: &Segment) -> Vec<[usize; 2]> {
        let inside = |[left, right]: &[usize; 2]| *left <= segment.seq && segment.end() <= *right;
        let duplicate = segment.end() <= self.next() || self.blocks().iter().any(inside);
        self.held.push(segment.clone());
        while let Some(at) = self.held.iter().position(|held| held.seq <= self.next()) {
            let held = self.held.remove(at);
            self.received.extend(held.data.iter().skip(self.next() - held.seq));
            self.finished |= held.fin;
        }
        duplicate.then_some([segment.seq, segment.end()]).into_iter().chain(self.blocks()).take(2).collect()
    }

    fn blocks(&self) -> Vec<[usize; 2]> {
        let mut ranges: Vec<[usize; 2]> = self.held.iter().map(|held| [held.seq, held.end()]).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, block| {
            let joins = next[0] <= block[1];
            if joins {
                block[1] = block[1].max(next[1]);
            }
            joins
        });
        ranges.sort_by_key(|[left, right]| {
            self.held.iter().rev().position(|held| (*left..*right).contains(&held.seq))
        });
        ranges
    }

    fn build(&self, syn: bool, options: &[u8]) -> Vec<u8> {
        let mut tcp = [PORT.to_be_bytes(), PORT.to_be_bytes()].concat();
        tcp.extend([u32::from(!syn), self.next() as u32].into_iter().flat_map(u32::to_be_bytes));
        tcp.extend([
            (5 + options.len() as u8 / 4) << 4,
            if syn { 0x12 } else { 0x10 },
            0xff,
            0xff,
            0,
            0,
            0,
            0,
        ]);
        tcp.extend(options);
        let sum = tcp::ipv4_checksum(&TcpPacket::new(&tcp).unwrap(), &PEER, &SENDER);
        tcp[16..18].copy_from_slice(&sum.to_be_bytes());
        let ip = [0x45, 0, 0, 20 + tcp.len() as u8, 0, 0, 0, 0, 64, 6, 0, 0];
        [&ip[..], &PEER.octets(), &SENDER.octets(), &tcp].concat()
    }
}
