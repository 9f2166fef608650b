//! Whether a segment carries the bytes that belong at its sequence numbers.

use super::{Packet, Trace};
use crate::units::{Bytes, Seq, Span};
use crate::wire::Flags;
use crate::{pattern, wire};

/// A stream that starts with so many bytes of the pattern is taken to go on with it.
const PROOF: usize = 8;

impl Packet {
    /// The sequence numbers of the payload.
    pub fn data(&self) -> Span {
        let start: Seq = self.span.start + Bytes(self.has(Flags::SYN).into());
        start..start + Bytes(self.segment.len as i64)
    }

    fn payload(&self, part: &Span) -> Option<&[u8]> {
        let offset = |at: Seq| usize::try_from((at - self.data().start).0).ok();
        let kept: &[u8] = wire::payload(&self.bytes, self.segment.len)?;
        kept.get(offset(part.start)?..offset(part.end)?.min(kept.len()))
    }
}

impl Trace {
    /// How many bytes differ from the pattern, or else from their first copies. The trace does not
    /// hold the packet yet. What is acknowledged does not count, as a keep-alive may carry anything.
    pub(super) fn altered(&mut self, packet: &Packet) -> Bytes {
        // A capture may lack the ACK that shows a lone byte to be one.
        if self.is_captured() && packet.segment.len == 1 {
            return Bytes(0);
        }
        let data: Span = packet.data().start.max(self.snd_una).max(Seq(1))..packet.data().end;
        let Some(payload) = packet.payload(&data) else { return Bytes(0) };
        if data.start == Seq(1) && packet.resent == Bytes(0) {
            self.patterned = !self.is_captured() && payload.starts_with(pattern::at(0, PROOF));
        }
        if self.patterned {
            return differences(payload, pattern::at((data.start - Seq(1)).0 as u64, payload.len()));
        }
        let mut altered = Bytes(0);
        for (span, index) in self.originals.overlapping(&data) {
            let original: &Packet = &self.packets[*index];
            let common: Span = span.start.max(data.start)..span.end.min(data.end).min(original.data().end);
            if let Some((then, now)) = original.payload(&common).zip(packet.payload(&common)) {
                altered += differences(then, now);
            }
        }
        altered
    }
}

fn differences(one: &[u8], other: &[u8]) -> Bytes {
    Bytes(if one == other { 0 } else { one.iter().zip(other).filter(|(a, b)| a != b).count() as i64 })
}
