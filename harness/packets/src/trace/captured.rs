//! A trace of a capture from the field, which may start in the middle and be of any length.

use std::net::SocketAddr;
use std::time::Duration;

use rangemap::RangeMap;

use super::Trace;
use crate::timing::Timing;
use crate::units::{Bytes, Seq, Span};
use crate::wire::{Flags, Segment, TcpOption};

/// So many packets are forgotten at once, and so many are kept before the oldest outstanding one.
const BATCH: usize = 2048;
const MARGIN: usize = 64;
/// Without ACKs, everything would be outstanding.
const MOST_KEPT: usize = 100_000;
const MOST_WITH_PAYLOAD: usize = 4 * BATCH;

impl Trace {
    /// The sender may pace, and be slow to react.
    pub fn captured(timing: Timing, peer_isn: u32) -> Self {
        let mut trace = Self::new(timing, peer_isn);
        trace.classifier.in_the_field = true;
        trace
    }

    pub fn is_captured(&self) -> bool {
        self.classifier.in_the_field
    }

    /// Stands in for a missing handshake, with the options that explain the most.
    pub fn join_midway(&mut self, isn: u32, address: SocketAddr) {
        let syn = Segment {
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
            options: vec![TcpOption::SackOk, TcpOption::WindowScale(14)],
            len: 0,
            bad_checksum: false,
        };
        (self.stack.isn, self.stack.syn, self.peer.syn) = (Some(isn), Some(syn.clone()), Some(syn));
        (self.snd_una, self.snd_max, self.peer_window) = (Seq(1), Seq(1), Bytes(1 << 30));
    }

    /// Whether to hand over a packet's bytes, for its retransmissions to be compared with.
    pub fn has_room_for_payloads(&self) -> bool {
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
        let oldest: usize = self.originals.get(&self.snd_una).copied().unwrap_or(count);
        let cut: usize = oldest.saturating_sub(MARGIN).max(count.saturating_sub(MOST_KEPT));
        // Renumbering takes as long as what is kept, so it waits until that is the lesser part.
        if cut < count / 2 && cut < MOST_KEPT / 2 {
            return;
        }
        let since: Duration = self.packets[cut].time;
        self.packets.drain(..cut);
        for map in [&mut self.originals, &mut self.last_copies] {
            let kept = std::mem::take(map)
                .into_iter()
                .filter_map(|(span, index)| Some((span, index.checked_sub(cut)?)));
            *map = RangeMap::from_iter(kept);
        }
        self.classifier.renumber(cut);
        self.stamps.drain(..self.stamps.partition_point(|stamp| stamp.last < since).saturating_sub(MARGIN));
    }
}
