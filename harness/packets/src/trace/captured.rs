//! A trace of a capture from the field, which may start in the middle and be of any length.

use std::net::SocketAddr;
use std::time::Duration;

use super::{Packet, Side, Trace};
use crate::timing::Timing;
use crate::units::{Bytes, Seq, Span};
use crate::wire::{Flags, Segment};

/// So many packets are forgotten at once, and so many are kept before the oldest outstanding one.
const BATCH: usize = 2048;
const MARGIN: usize = 64;
/// Without ACKs, everything would be outstanding.
const MOST_KEPT: usize = 100_000;
/// Without a word from the peer, no stack resends a segment so soon.
const REORDERING: Duration = Duration::from_millis(3);
/// A larger jump is no loss, but a segment of another connection.
const FARTHEST: i64 = 1 << 24;
const MOST_WITH_PAYLOAD: usize = 4 * BATCH;

impl Trace {
    /// The sender may pace, and be slow to react. `distance` is the round trip between it and the capture.
    pub(crate) fn captured(timing: Timing, peer_isn: u32, distance: Duration) -> Self {
        let mut trace = Self { distance, ..Self::new(timing, peer_isn) };
        trace.classifier.in_the_field = true;
        trace
    }

    pub fn is_captured(&self) -> bool {
        self.classifier.in_the_field
    }

    /// Stands in for a SYN that the capture lacks, with the options that explain the most.
    pub(crate) fn assume_syn(&mut self, from: Side, isn: u32, address: SocketAddr) {
        let mut syn = Segment {
            source: address,
            destination: address,
            id: 0,
            ttl: 0,
            dscp: 0,
            ecn: 0,
            seq: isn,
            ack: 0,
            flags: Flags::SYN,
            window: 0,
            urgent: 0,
            options: Vec::new(),
            len: 0,
            bad_checksum: false,
        };
        syn.assume_offers();
        let end = if from == Side::Stack { &mut self.stack } else { &mut self.peer };
        (end.isn, end.syn) = (Some(isn), Some(syn));
        self.peer_window = Bytes(1 << 30);
    }

    /// The stack has sent up to this number before the capture began.
    pub(crate) fn join_midway(&mut self, next: u32) {
        (self.snd_una, self.snd_max) = (Seq(1), self.stack.position(next).max(Seq(1)));
    }

    /// A bare ACK shows how far the stack has sent, also where the capture has not seen that.
    pub(super) fn infer_lost_data(&mut self, ack: &Packet) {
        if self.is_captured()
            && self.snd_max > Seq(0)
            && (1..FARTHEST).contains(&(ack.span.start - self.snd_max).0)
        {
            self.originals.insert(self.snd_max..ack.span.start, self.packets.len());
            self.snd_max = ack.span.start;
        }
    }

    /// Whether the segment is a first copy that later ones have passed on the way to the capture.
    pub(super) fn was_overtaken(&self, packet: &Packet) -> bool {
        let Span { start, end } = packet.span;
        if !self.is_captured()
            || start < self.snd_una
            || end > self.snd_max
            || self.last_copies.overlapping(&packet.span).next().is_some()
        {
            return false;
        }
        let Some((_, index)) = self.originals.overlapping(&(start..self.snd_max)).next() else {
            return false;
        };
        let later: &Packet = &self.packets[*index];
        let by_id = packet.segment.id.wrapping_sub(later.segment.id) as i16;
        match packet.timestamps.zip(later.timestamps) {
            Some(((own, _), (theirs, _))) if own != theirs => own < theirs,
            // A retransmission needs word of the hole to have reached the sender.
            _ if (-64..0).contains(&by_id) => true,
            _ => {
                let mut since = self.packets[*index..].iter().take(MARGIN);
                let report =
                    since.find(|packet| packet.from == Side::Peer).map(|ack| ack.time + self.distance / 2);
                packet.time < report.unwrap_or(later.time + REORDERING.max(self.distance / 2))
            }
        }
    }

    /// Whether the segment looks like the answer to an ICMP error that a filter has kept out of the capture:
    /// old data in smaller pieces, or in one for an offload to cut up, and about as soon as a router can say so.
    pub(crate) fn may_follow_too_big(&self, time: Duration, segment: &Segment) -> bool {
        let start: Seq = self.stack.position(segment.seq);
        let Some(copy) = self.last_copy(start).map(|index| &self.packets[index]) else { return false };
        let (size, Bytes(mss)) = (segment.len as i64, self.mss(Bytes(536)));
        let fills_window = start + Bytes(size) >= self.snd_una + self.peer_window;
        let is_smaller = size > 1 && size < (copy.data().end - start).0.min(mss) && !fills_window;
        (is_smaller
            || (size > mss.max(self.announced_mss().unwrap_or_default().0) && !copy.is_retransmission()))
            && (start == copy.span.start || start == self.snd_una)
            && self.classifier.is_unprompted(time, copy.time, self)
    }

    /// Whether to hand over a packet's bytes, for its retransmissions to be compared with.
    pub(crate) fn has_room_for_payloads(&self) -> bool {
        self.packets.len() < MOST_WITH_PAYLOAD
    }

    pub(super) fn forget_payloads(&mut self, acked: &Span) {
        if self.is_captured() {
            for (_, index) in self.originals.overlapping(acked) {
                let packet = &mut self.packets[*index];
                if packet.span.end <= acked.end {
                    packet.bytes = Vec::new();
                }
            }
        }
    }

    /// Now and then drops the packets that no later one can refer to. That renumbers the rest.
    pub fn forget_the_past(&mut self) {
        let count = self.packets.len();
        if count == 0 || !count.is_multiple_of(BATCH) {
            return;
        }
        let oldest: usize = self.originals.get(self.snd_una).unwrap_or(count);
        let cut: usize = oldest.saturating_sub(MARGIN).max(count.saturating_sub(MOST_KEPT));
        // Renumbering takes as long as what is kept, so it waits until that is the lesser part.
        if cut < count / 2 && cut < MOST_KEPT / 2 {
            return;
        }
        let since: Duration = self.packets[cut].time;
        self.packets.drain(..cut);
        self.originals.renumber(cut);
        self.last_copies.renumber(cut);
        self.classifier.renumber(cut);
        self.stamps.drain(..self.stamps.partition_point(|stamp| stamp.last < since).saturating_sub(MARGIN));
    }
}
