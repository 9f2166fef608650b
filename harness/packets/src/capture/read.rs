//! Streams the TCP segments of a pcap or pcapng file.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::path::Path;
use std::time::Duration;

use flate2::read::MultiGzDecoder;
use pcap_file::DataLink;
use pcap_file::pcap::{PcapHeader, PcapReadError, PcapReader, PcapTsResolution};
use pcap_file::pcapng::blocks::enhanced_packet::EnhancedPacketOption;
use pcap_file::pcapng::{Block, PcapNgReadError, PcapNgReader};

use super::framing::{Content, unwrap};
use crate::wire::{self, DecodeError, Segment};

const PCAPNG: [u8; 4] = [0x0a, 0x0d, 0x0d, 0x0a];
/// With microseconds and with nanoseconds, in either byte order.
const PCAP: [u32; 2] = [0xa1b2_c3d4, 0xa1b2_3c4d];
const GZIP: [u8; 2] = [0x1f, 0x8b];

#[derive(Clone, Debug)]
pub struct Captured {
    /// Among all packets of the file, from 1, as Wireshark counts.
    pub frame: u64,
    /// Since the file's first packet. It never goes back.
    pub time: Duration,
    pub segment: Segment,
    /// The IP packet, if it has a payload and was captured whole.
    pub bytes: Vec<u8>,
    /// Whether the capturing host sent it, if the file says so.
    pub outgoing: Option<bool>,
}

/// What of a file could not be read.
#[derive(Clone, Debug, Default)]
pub struct Flaws {
    /// Why the reading stopped before the file's end.
    pub cut: Option<String>,
    /// TCP packets whose headers are damaged, fragmented or not captured whole.
    pub unreadable: u64,
}

/// Whether the file starts as a capture does.
pub fn is_capture(path: &Path) -> bool {
    let mut start: [u8; 4] = [0; 4];
    let is_pcap = |start: [u8; 4]| {
        PCAP.contains(&u32::from_be_bytes(start)) || PCAP.contains(&u32::from_le_bytes(start))
    };
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && (start == PCAPNG || start.starts_with(&GZIP) || is_pcap(start))
}

/// Hands over each TCP segment in the order of the file, which may be gzipped.
pub fn read(path: &Path, each: &mut dyn FnMut(Captured)) -> Result<Flaws, Unreadable> {
    let name = path.display().to_string();
    let open = || -> io::Result<(bool, BufReader<Box<dyn Read>>)> {
        let mut file = BufReader::new(File::open(path)?);
        let zipped = file.fill_buf()?.starts_with(&GZIP);
        let mut input: BufReader<Box<dyn Read>> =
            BufReader::new(if zipped { Box::new(MultiGzDecoder::new(file)) } else { Box::new(file) });
        Ok((input.fill_buf()?.starts_with(&PCAPNG), input))
    };
    let (is_pcapng, input) =
        open().map_err(|cause| Unreadable::from(format!("cannot read {name}: {cause}")))?;
    let mut sink = Sink {
        each,
        frames: 0,
        segments: 0,
        first: None,
        latest: Duration::ZERO,
        unreadable: 0,
        unknown_link: None,
    };
    let end: Result<(), Stop> = if is_pcapng { sink.drain_pcapng(input) } else { sink.drain_pcap(input) };
    let packets = format!("{} whole packet{}", sink.frames, if sink.frames == 1 { "" } else { "s" });
    let cut: Option<String> = end.err().map(|stop| match stop {
        Stop::Short => format!("{name} is cut short: it ends after {packets}, in the middle of a record"),
        Stop::Damaged(cause) if sink.frames == 0 => format!("{name} is no pcap or pcapng file: {cause}"),
        Stop::Damaged(cause) => format!("{name} is damaged after {packets}: {cause}"),
    });
    match (sink.segments, cut, sink.unknown_link) {
        (1.., cut, _) => Ok(Flaws { cut, unreadable: sink.unreadable }),
        (0, Some(cut), _) => Err(Unreadable::from(cut)),
        (0, None, Some(link)) => Err(Unreadable {
            cause: format!("{name} has the link type {link:?}, which cannot be read"),
            remedy: Some("Ethernet, Linux cooked, raw IP and loopback can"),
        }),
        (0, None, None) if sink.unreadable > 0 => Err(Unreadable {
            cause: format!("the TCP headers in {name} are cut short"),
            remedy: Some("capture at least 128 bytes of each packet"),
        }),
        (0, None, None) => Err(Unreadable::from(format!("{name} holds no TCP packet"))),
    }
}

/// Why a file gave no segment at all.
#[derive(Debug)]
pub struct Unreadable {
    pub cause: String,
    pub remedy: Option<&'static str>,
}

impl From<String> for Unreadable {
    fn from(cause: String) -> Self {
        Self { cause, remedy: None }
    }
}

enum Stop {
    Short,
    Damaged(String),
}

impl From<PcapReadError> for Stop {
    fn from(error: PcapReadError) -> Self {
        match error {
            PcapReadError::Io(cause) => cause.into(),
            other => Self::Damaged(other.to_string()),
        }
    }
}

impl From<PcapNgReadError> for Stop {
    fn from(error: PcapNgReadError) -> Self {
        match error {
            PcapNgReadError::Io(cause) => cause.into(),
            other => Self::Damaged(other.to_string()),
        }
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        if error.kind() == ErrorKind::UnexpectedEof { Self::Short } else { Self::Damaged(error.to_string()) }
    }
}

struct Sink<'a> {
    each: &'a mut dyn FnMut(Captured),
    frames: u64,
    segments: u64,
    first: Option<Duration>,
    latest: Duration,
    unreadable: u64,
    unknown_link: Option<DataLink>,
}

impl Sink<'_> {
    fn drain_pcap(&mut self, input: impl Read) -> Result<(), Stop> {
        let mut reader = PcapReader::new(input)?;
        let PcapHeader { datalink, ts_resolution, .. } = reader.header();
        let unit: u64 = if ts_resolution == PcapTsResolution::NanoSecond { 1 } else { 1000 };
        while let Some(packet) = reader.next_raw_packet().transpose()? {
            let time = Duration::from_secs(packet.ts_sec.into())
                + Duration::from_nanos(unit * u64::from(packet.ts_frac));
            self.take(datalink, time, &packet.data, packet.orig_len, None);
        }
        Ok(())
    }

    fn drain_pcapng(&mut self, input: impl Read) -> Result<(), Stop> {
        let mut reader = PcapNgReader::new(input)?;
        let mut links = Vec::new();
        while let Some((block, _)) = reader.next_block().transpose()? {
            match block {
                Block::SectionHeader(_) => links.clear(),
                Block::InterfaceDescription(interface) => links.push(interface.linktype),
                Block::EnhancedPacket(packet) => {
                    let link: Option<&DataLink> = links.get(packet.interface_id as usize);
                    let link: DataLink =
                        *link.ok_or(Stop::Damaged("a packet names no interface".to_owned()))?;
                    let outgoing: Option<bool> = packet.options.iter().find_map(|option| match option {
                        EnhancedPacketOption::Flags(flags) if flags & 3 != 0 => {
                            Some(flags & 3 == super::write::OUTBOUND)
                        }
                        _ => None,
                    });
                    self.take(link, packet.timestamp, &packet.data, packet.original_len, outgoing);
                }
                Block::SimplePacket(_) | Block::Packet(_) => {
                    return Err(Stop::Damaged(
                        "its packet blocks are of an old kind; editcap converts them".to_owned(),
                    ));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn take(&mut self, link: DataLink, time: Duration, frame: &[u8], length: u32, outgoing: Option<bool>) {
        self.frames += 1;
        self.latest = self.latest.max(time.saturating_sub(*self.first.get_or_insert(time)));
        let (packet, sent): (&[u8], Option<bool>) = match unwrap(link, frame) {
            Content::Ip(packet, sent) => (packet, sent),
            Content::Other => return,
            Content::UnknownLink => return self.unknown_link = Some(link),
        };
        match wire::decode_captured(packet, (length as usize).saturating_sub(frame.len())) {
            Ok(segment) => {
                self.segments += 1;
                (self.each)(Captured {
                    frame: self.frames,
                    time: self.latest,
                    bytes: if segment.len > 0 && length as usize <= frame.len() {
                        packet.to_vec()
                    } else {
                        Vec::new()
                    },
                    segment,
                    outgoing: outgoing.or(sent),
                });
            }
            Err(DecodeError::NotTcp) => {}
            Err(_) => self.unreadable += 1,
        }
    }
}
