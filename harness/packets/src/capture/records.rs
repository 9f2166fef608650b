//! The records of a pcap, pcapng or snoop file.
//!
//! Only the blocks that matter are parsed, and no text is decoded, so nothing else can spoil a file.

use std::io::{self, BufRead, ErrorKind, Read};
use std::ops::ControlFlow;
use std::time::Duration;

use pcap_parser::{Block, EPB_MAGIC, IDB_MAGIC, ISB_MAGIC, PcapNGOption, SHB_MAGIC, SPB_MAGIC};

use super::links::ETHERNET;
use super::write::OUTBOUND;

/// With microseconds, with nanoseconds, and with the longer records of some old Linux systems.
const PCAP: [u32; 3] = [0xa1b2_c3d4, 0xa1b2_3c4d, 0xa1b2_cd34];
const SNOOP: u32 = u32::from_be_bytes(*b"snoo");
const OBSOLETE_PACKET_BLOCK: u32 = 2;
const LARGEST_RECORD: usize = 1 << 27;
/// The codes of pcapng's options.
const COMMENT: u16 = 1;
const PACKET_FLAGS: u16 = 2;
const TIME_OFFSET: u16 = 14;
const DROPPED: [u16; 2] = [5, 7];

pub(super) enum Item<'a> {
    Frame(Frame<'a>),
    Comment(&'a [u8]),
    /// How many packets the capturing host says that it has lost on an interface, so far.
    Dropped(u32, u64),
}

pub(super) struct Frame<'a> {
    pub link: u16,
    pub interface: u32,
    /// Since 1970.
    pub time: Option<Duration>,
    pub resolution: Duration,
    pub data: &'a [u8],
    /// On the wire.
    pub length: u32,
    pub outgoing: Option<bool>,
}

pub(super) enum Stop {
    Foreign,
    Short,
    Damaged(String),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        if error.kind() == ErrorKind::UnexpectedEof { Self::Short } else { Self::Damaged(error.to_string()) }
    }
}

type Each<'a> = &'a mut dyn FnMut(Item) -> ControlFlow<()>;

pub(super) fn is_magic(start: [u8; 4]) -> bool {
    [u32::from_be_bytes(start), u32::from_le_bytes(start)]
        .iter()
        .any(|magic| [SHB_MAGIC, SNOOP].contains(magic) || PCAP.contains(magic))
}

pub(super) fn read(mut input: impl BufRead, each: Each) -> Result<(), Stop> {
    let mut start: [u8; 4] = [0; 4];
    match input.read_exact(&mut start).map_err(Stop::from) {
        Err(damaged @ Stop::Damaged(_)) => Err(damaged),
        _ if !is_magic(start) => Err(Stop::Foreign),
        _ if start == SHB_MAGIC.to_be_bytes() => read_pcapng(Records::new(start.chain(input)), each),
        _ if start == SNOOP.to_be_bytes() => read_snoop(Records::new(start.chain(input)), each),
        _ => read_pcap(Records::new(start.chain(input)), each),
    }
}

struct Records<R> {
    input: R,
    record: Vec<u8>,
    big_endian: bool,
}

impl<R: BufRead> Records<R> {
    fn new(input: R) -> Self {
        Self { input, record: Vec::new(), big_endian: false }
    }

    /// Reads the head of the next record, unless the file ends here.
    fn start(&mut self, head: usize) -> Result<bool, Stop> {
        self.record.clear();
        if self.input.fill_buf()?.is_empty() { Ok(false) } else { self.extend_to(head).map(|()| true) }
    }

    fn extend_to(&mut self, size: usize) -> Result<(), Stop> {
        if !(self.record.len()..=LARGEST_RECORD).contains(&size) {
            return Err(Stop::Damaged(format!("a record claims a length of {size} bytes")));
        }
        while self.record.len() < size {
            let ready: &[u8] =
                Some(self.input.fill_buf()?).filter(|ready| !ready.is_empty()).ok_or(Stop::Short)?;
            let count: usize = ready.len().min(size - self.record.len());
            self.record.extend_from_slice(&ready[..count]);
            self.input.consume(count);
        }
        Ok(())
    }

    fn number(&self, bytes: &[u8]) -> u64 {
        let digit = |sum: u64, byte: &u8| sum << 8 | u64::from(*byte);
        if self.big_endian { bytes.iter().fold(0, digit) } else { bytes.iter().rev().fold(0, digit) }
    }

    fn word(&self, at: usize) -> u32 {
        self.number(&self.record[at..at + 4]) as u32
    }

    fn option(&self, options: &[PcapNGOption], code: u16) -> Option<u64> {
        options.iter().find(|option| option.code.0 == code).map(|option| self.number(option.value()))
    }
}

fn read_pcap(mut file: Records<impl BufRead>, each: Each) -> Result<(), Stop> {
    file.start(24)?;
    file.big_endian = !PCAP.contains(&file.word(0));
    // The link's upper bits are about the frame check sequence.
    let (magic, link): (u32, u16) = (file.word(0), file.word(20) as u16);
    let resolution = Duration::from_nanos(if magic == PCAP[1] { 1 } else { 1000 });
    let head: usize = if magic == PCAP[2] { 24 } else { 16 };
    // Until version 2.4, the two lengths may be in either order.
    let is_old = file.number(&file.record[6..8]) < 4;
    while file.start(head)? {
        let (kept, length): (u32, u32) = (file.word(8), file.word(12));
        let (kept, length): (u32, u32) =
            if is_old { (kept.min(length), kept.max(length)) } else { (kept, length) };
        file.extend_to(head + kept as usize)?;
        let time = Some(Duration::from_secs(file.word(0).into()) + resolution * file.word(4));
        let data: &[u8] = &file.record[head..];
        if each(Item::Frame(Frame { link, interface: 0, time, resolution, data, length, outgoing: None }))
            .is_break()
        {
            break;
        }
    }
    Ok(())
}

/// RFC 1761.
fn read_snoop(mut file: Records<impl BufRead>, each: Each) -> Result<(), Stop> {
    const HEAD: usize = 24;
    file.big_endian = true;
    file.start(16)?;
    let link: u16 = match file.word(12) {
        0 | 4 => ETHERNET,
        _ => return Err(Stop::Foreign),
    };
    let resolution = Duration::from_micros(1);
    while file.start(HEAD)? {
        file.extend_to(file.word(8) as usize)?;
        let time = Some(Duration::from_secs(file.word(16).into()) + resolution * file.word(20));
        let data: &[u8] = &file.record[HEAD..file.record.len().min(HEAD + file.word(4) as usize)];
        let frame =
            Frame { link, interface: 0, time, resolution, data, length: file.word(0), outgoing: None };
        if each(Item::Frame(frame)).is_break() {
            break;
        }
    }
    Ok(())
}

struct Interface {
    link: u16,
    snap_length: u32,
    units_a_second: u128,
    offset_s: i64,
}

impl Interface {
    fn frame<'a>(&self, interface: u32, stamp: Option<[u32; 2]>, data: &'a [u8], length: u32) -> Frame<'a> {
        let time: Option<Duration> = stamp.map(|[high, low]| {
            let nanos: u128 =
                (u128::from(high) << 32 | u128::from(low)) * 1_000_000_000 / self.units_a_second;
            let nanos: i128 = nanos as i128 + i128::from(self.offset_s) * 1_000_000_000;
            Duration::from_nanos(nanos.clamp(0, u64::MAX.into()) as u64)
        });
        let resolution = Duration::from_nanos(1_000_000_000_u128.div_ceil(self.units_a_second) as u64);
        Frame { link: self.link, interface, time, resolution, data, length, outgoing: None }
    }
}

fn read_pcapng(mut file: Records<impl BufRead>, each: Each) -> Result<(), Stop> {
    let mut interfaces = Vec::<Interface>::new();
    while file.start(12)? {
        let mut kind: u32 = file.word(0);
        if kind == SHB_MAGIC {
            file.big_endian = file.record[8] == 0x1a;
        }
        file.extend_to(file.word(4) as usize)?;
        // It differs from the enhanced block only in a count of drops beside the interface's number.
        if kind == OBSOLETE_PACKET_BLOCK {
            let interface = file.number(&file.record[8..10]) as u32;
            let bytes = if file.big_endian { u32::to_be_bytes } else { u32::to_le_bytes };
            file.record[..4].copy_from_slice(&bytes(EPB_MAGIC));
            file.record[8..12].copy_from_slice(&bytes(interface));
            kind = EPB_MAGIC;
        }
        if ![SHB_MAGIC, IDB_MAGIC, EPB_MAGIC, SPB_MAGIC, ISB_MAGIC].contains(&kind) {
            continue;
        }
        let parse = if file.big_endian { pcap_parser::parse_block_be } else { pcap_parser::parse_block_le };
        let malformed = |_| Stop::Damaged("the lengths in a block do not agree".to_owned());
        let interface = |all: &[Interface], id: u32| {
            Some(id as usize)
                .filter(|id| *id < all.len())
                .ok_or_else(|| Stop::Damaged("a packet names no interface".to_owned()))
        };
        let item: Item = match parse(&file.record).map_err(malformed)?.1 {
            Block::SectionHeader(section) => {
                interfaces.clear();
                let comments = section.options.iter().filter(|option| option.code.0 == COMMENT);
                comments.for_each(|comment| _ = each(Item::Comment(comment.as_bytes().unwrap_or_default())));
                continue;
            }
            Block::InterfaceDescription(one) => {
                let base: u128 = if one.if_tsresol < 128 { 10 } else { 2 };
                interfaces.push(Interface {
                    link: one.linktype.0 as u16,
                    snap_length: if one.snaplen == 0 { u32::MAX } else { one.snaplen },
                    units_a_second: base.saturating_pow((one.if_tsresol & 127).into()),
                    offset_s: file.option(&one.options, TIME_OFFSET).unwrap_or(0) as i64,
                });
                continue;
            }
            Block::EnhancedPacket(packet) => {
                let on: &Interface = &interfaces[interface(&interfaces, packet.if_id)?];
                let data: &[u8] = &packet.data[..packet.data.len().min(packet.caplen as usize)];
                let direction: Option<u64> =
                    file.option(&packet.options, PACKET_FLAGS).map(|flags| flags & 3);
                Item::Frame(Frame {
                    outgoing: direction.filter(|bits| *bits != 0).map(|bits| bits == u64::from(OUTBOUND)),
                    ..on.frame(packet.if_id, Some([packet.ts_high, packet.ts_low]), data, packet.origlen)
                })
            }
            Block::SimplePacket(packet) => {
                let on: &Interface = &interfaces[interface(&interfaces, 0)?];
                let kept: usize = packet.data.len().min(packet.origlen.min(on.snap_length) as usize);
                Item::Frame(on.frame(0, None, &packet.data[..kept], packet.origlen))
            }
            Block::InterfaceStatistics(counts) => {
                let dropped = DROPPED.iter().filter_map(|code| file.option(&counts.options, *code));
                Item::Dropped(counts.if_id, dropped.fold(0, u64::saturating_add))
            }
            _ => continue,
        };
        if each(item).is_break() {
            break;
        }
    }
    Ok(())
}
