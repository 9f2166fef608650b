//! Packets as a pcapng file.

use std::borrow::Cow;
use std::time::{Duration, SystemTime};

use pcap_parser::{
    EnhancedPacketBlock, InterfaceDescriptionBlock, Linktype, OptionCode, PcapNGOption, SectionHeaderBlock,
    ToVec,
};

use super::Entry;

/// The direction bits of a packet's flags, seen from the stack.
const INBOUND: u32 = 1;
pub(super) const OUTBOUND: u32 = 2;
const FLAGS: OptionCode = OptionCode(2);
const LONGEST_COMMENT: usize = 500;

/// A packet's time, whether it was sent and not received, its bytes, and a comment that may be empty.
pub type Record<'a> = (Duration, bool, &'a [u8], String);

pub fn pcapng<'a>(
    records: impl Iterator<Item = Record<'a>>,
    started: SystemTime,
    journal: &[Entry],
) -> Vec<u8> {
    let comments: Vec<String> = journal.iter().map(Entry::to_string).collect();
    let origin: Duration = started.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let mut file = Vec::new();
    // It fills in the blocks' types and lengths.
    let mut append =
        |block: &mut dyn ToVec| file.extend(block.to_vec().expect("memory can always be written to"));
    append(&mut SectionHeaderBlock {
        block_type: 0,
        block_len1: 0,
        bom: 0,
        major_version: 0,
        minor_version: 0,
        section_len: -1,
        options: comments.iter().filter_map(|text| comment(text)).collect(),
        block_len2: 0,
    });
    append(&mut InterfaceDescriptionBlock {
        block_type: 0,
        block_len1: 0,
        linktype: Linktype::RAW,
        reserved: 0,
        snaplen: 0,
        options: Vec::new(),
        block_len2: 0,
        if_tsresol: 9,
        if_tsoffset: 0,
    });
    for (time, sent, data, text) in records {
        let direction: [u8; 4] = if sent { OUTBOUND } else { INBOUND }.to_le_bytes();
        let (nanos, length) = ((origin + time).as_nanos() as u64, data.len() as u32);
        append(&mut EnhancedPacketBlock {
            block_type: 0,
            block_len1: 0,
            if_id: 0,
            ts_high: (nanos >> 32) as u32,
            ts_low: nanos as u32,
            caplen: length,
            origlen: length,
            data,
            options: [option(FLAGS, &direction)].into_iter().chain(comment(&text)).collect(),
            block_len2: 0,
        });
    }
    file
}

fn comment(text: &str) -> Option<PcapNGOption<'_>> {
    let kept: &str = &text[..text.floor_char_boundary(LONGEST_COMMENT)];
    (!kept.is_empty()).then(|| option(OptionCode::Comment, kept.as_bytes()))
}

fn option(code: OptionCode, value: &[u8]) -> PcapNGOption<'_> {
    PcapNGOption { code, len: value.len() as u16, value: Cow::Borrowed(value) }
}
