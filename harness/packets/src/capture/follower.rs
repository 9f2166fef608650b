//! Builds the trace of one end of a captured connection.

use std::time::Duration;

use super::vantage::is_after;
use super::{Captured, Connection, Content, End};
use crate::timing::Timing;
use crate::trace::{Packet, Side, Trace};
use crate::units::Seq;
use crate::wire::{self, Flags, Segment};

const CHECKSUMS_TRIED: u32 = 8;

#[derive(Debug)]
pub struct Follower {
    pub trace: Trace,
    /// The first frame that shows that the capture lacks a packet.
    pub gap: Option<u64>,
    side: usize,
    syn_is_cut: [bool; 2],
    /// How many first copies had a right checksum, unless one had not.
    right_checksums: Option<u32>,
    peers_tsval: Option<u32>,
}

impl Follower {
    /// `distance` is the round trip between the capture and the end.
    pub fn new(connection: &Connection, side: usize, timing: Timing, distance: Duration) -> Self {
        let [own, peer]: [&End; 2] = [side, 1 - side].map(|side| &connection.ends[side]);
        let mut trace = Trace::captured(timing, peer.origin().unwrap_or(0), distance);
        for (from, end) in [(Side::Stack, own), (Side::Peer, peer)] {
            if end.isn.is_none() && !connection.has_handshake() {
                trace.assume_syn(from, end.origin().unwrap_or(0), end.address);
            }
        }
        own.first_seq.iter().filter(|_| own.isn.is_none()).for_each(|next| trace.join_midway(*next));
        let syn_is_cut = connection.ends.each_ref().map(|end| end.syn_is_cut);
        Self { trace, gap: None, side, syn_is_cut, right_checksums: Some(0), peers_tsval: None }
    }

    /// `side` is the packet's owner's. Returns its place in the trace, if it is a segment.
    pub fn see(&mut self, side: usize, captured: Captured) -> Option<usize> {
        let (Captured { frame, time, content, bytes, .. }, own) = (captured, side == self.side);
        let mut segment: Segment = match content {
            Content::Segment(segment) => segment,
            Content::Error(quote) => {
                own.then(|| self.trace.hear_icmp(time, quote.is_too_big()));
                return None;
            }
        };
        if segment.flags.contains(Flags::SYN) && self.syn_is_cut[side] {
            segment.assume_offers();
        }
        let sent_until: Seq = self.trace.snd_max;
        let is_old = own && is_after(self.trace.stack_seq_to_wire(sent_until), segment.seq);
        segment.bad_checksum = own && self.is_corrupt(&segment, &bytes, is_old);
        if is_old && self.trace.may_follow_too_big(time, &segment) {
            self.trace.hear_icmp(time, true);
        }
        let kept: Vec<u8> =
            if own && self.trace.has_room_for_payloads() { bytes.into_owned() } else { Vec::new() };
        let index: usize =
            self.trace.record(time, if own { Side::Stack } else { Side::Peer }, segment, kept, 0);

        let packet: &Packet = &self.trace.packets[index];
        let stamps: Option<(u32, u32)> = packet.segment.timestamps();
        let shows_gap: bool = if own {
            let unheard = stamps
                .zip(self.peers_tsval)
                .is_some_and(|((_, echo), latest)| echo != 0 && is_after(echo, latest));
            unheard || packet.span.start > sent_until
        } else {
            let is_newer = |value: &u32| self.peers_tsval.is_none_or(|latest| is_after(*value, latest));
            self.peers_tsval = stamps.map(|(value, _)| value).filter(is_newer).or(self.peers_tsval);
            packet.ack > Some(sent_until)
        };
        self.gap =
            self.gap.or((shows_gap && sent_until > Seq(0) && !packet.has(Flags::RST)).then_some(frame));
        Some(index)
    }

    /// With an offload every checksum is wrong, so only those of retransmissions count, and only if the
    /// first segments had right ones.
    fn is_corrupt(&mut self, segment: &Segment, bytes: &[u8], is_old: bool) -> bool {
        let is_wrong = || wire::decode(bytes).is_ok_and(|segment| segment.bad_checksum);
        let is_single = || self.trace.announced_mss().is_some_and(|mss| segment.len as i64 <= mss.0);
        match self.right_checksums {
            _ if wire::payload(bytes, segment.len).is_none_or(|kept| kept.len() < segment.len.max(1)) => {
                false
            }
            Some(count) if is_old => count > 0 && is_single() && is_wrong(),
            Some(count) if count < CHECKSUMS_TRIED => {
                self.right_checksums = (!is_wrong()).then_some(count + 1);
                false
            }
            _ => false,
        }
    }
}
