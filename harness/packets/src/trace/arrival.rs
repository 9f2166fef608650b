//! Whether a stack takes in a packet of the peer, and what it learns from it.

use std::time::Duration;

use super::{Cause, News, Packet, Reception, Trace};
use crate::units::{Bytes, Seq, Span};
use crate::wire::Flags;

/// No window without scaling is wider, and stacks are lax within that.
const NEAR: Bytes = Bytes(65_535);

/// What the stack has said that it accepts.
#[derive(Debug, Default)]
pub(super) struct Gate {
    widest: Bytes,
    /// The peer's latest timestamp.
    ts_recent: Option<u32>,
}

impl Gate {
    pub(super) fn see(&mut self, sent: &Packet) {
        self.widest = self.widest.max(sent.window);
    }
}

impl Trace {
    pub(super) fn account_arrival(&mut self, packet: &mut Packet) {
        // A stack that does not discard what it should has reacted to it.
        self.classifier.stimulus(packet.time, Cause::Ack);
        packet.reception = self.reception(packet);
        if packet.reception == Reception::Ignored {
            return;
        }
        self.peer.highest = self.peer.highest.max(packet.span.end);
        if packet.span.start <= self.peer_nxt {
            self.peer_nxt = self.peer_nxt.max(packet.span.end);
        }
        if packet.reception == Reception::Accepted {
            self.gate.ts_recent = packet.segment.timestamps().map(|(value, _)| value);
        }
        let Some(ack) = packet.ack.filter(|ack| (self.snd_una..=self.snd_max).contains(ack)) else { return };
        // RFC 5681, section 2.
        packet.duplicate = ack == self.snd_una
            && ack < self.snd_max
            && packet.span.is_empty()
            && packet.window == self.peer_window;
        self.peer_window = packet.window;
        packet.advances = ack > self.snd_una;

        let newest: Option<usize> = self.take_in(packet, ack);
        if packet.advances || newest.is_some() {
            let age = |sent: Duration| packet.time.saturating_sub(sent);
            let echo_age: Option<Duration> = self.echo_age(packet);
            packet.shortest_sample =
                packet.news.newest.map(|sent| age(sent.time)).into_iter().chain(echo_age).min();
            // A made-up echo can give any sample, and a coarse clock has had the same value for a while.
            let echoed: Option<Duration> = packet.timestamps.filter(|_| packet.advances).map(|(_, echo)| {
                let at: Option<usize> = self.stamp(echo);
                at.map_or(Duration::from_secs(3600), |at| age(self.stamps[at].first))
            });
            packet.news.longest_sample =
                packet.news.oldest.map(|sent| age(sent.time)).max(echoed).unwrap_or_default();
        }
        self.classifier.acknowledged(packet, newest);
    }

    /// RFC 9293, 3.10.7.4, and RFC 7323, 5.3.
    fn reception(&self, packet: &Packet) -> Reception {
        let reach = Bytes(self.gate.widest.0 + NEAR.0);
        let is_far = packet.span.start - self.peer_nxt > reach || self.peer_nxt - packet.span.end > reach;
        let tsval: Option<u32> = packet.segment.timestamps().map(|(value, _)| value);
        let fails_paws = self.uses_timestamps()
            && self
                .gate
                .ts_recent
                .is_some_and(|recent| tsval.is_none_or(|value| (value.wrapping_sub(recent) as i32) < 0));
        match packet.ack {
            _ if packet.segment.bad_checksum => Reception::Ignored,
            // A capture may lack the packets that would explain it.
            Some(ack) if ack > self.snd_max => {
                if self.is_captured() {
                    Reception::Old
                } else {
                    Reception::Ignored
                }
            }
            _ if is_far && !self.is_captured() && !packet.has(Flags::SYN) => Reception::Ignored,
            Some(ack) if ack < self.snd_una => Reception::Old,
            _ if packet.span.start != self.peer_nxt || fails_paws => Reception::Doubtful,
            _ => Reception::Accepted,
        }
    }

    /// Moves `snd_una` and `sacked`. Returns the last packet to have been sent of those that it newly reports.
    fn take_in(&mut self, packet: &mut Packet, ack: Seq) -> Option<usize> {
        let mut news = News { acked: ack - self.snd_una, ..News::default() };
        let mut copies: Option<(usize, usize)> = None;
        let acked: Span = self.snd_una..ack;
        let blocks = packet.sack.iter().map(|block| block.start.max(ack)..block.end.min(self.snd_max));
        for span in blocks.chain([acked.clone()]).filter(|span| !span.is_empty()) {
            for gap in self.remembered.gaps(&span) {
                news.delivered += gap.end - gap.start;
                news.by_sack |= gap.start >= ack;
                for &(_, index) in self.last_copies.overlapping(&gap) {
                    copies = Some(
                        copies.map_or((index, index), |(first, last)| (first.min(index), last.max(index))),
                    );
                }
            }
            // What the cumulative ACK covers is about to go.
            if span.start >= ack {
                self.remembered.insert(span.clone());
                self.sacked.insert(span);
            }
        }
        if packet.advances {
            self.forget_payloads(&acked);
            self.remembered.remove(acked.clone());
            self.sacked.remove(acked);
            self.snd_una = ack;
        }
        let sent = |index: usize| self.packets[index].transmission();
        (news.oldest, news.newest) = copies.map(|(first, last)| (sent(first), sent(last))).unzip();
        packet.news = news;
        copies.map(|(_, last)| last)
    }

    fn stamp(&self, echo: i64) -> Option<usize> {
        self.stamps.binary_search_by_key(&echo, |stamp| stamp.value).ok()
    }

    /// The least RTT that the stack could read from the packet's TSecr.
    pub(super) fn echo_age(&self, packet: &Packet) -> Option<Duration> {
        let (_, echo) = packet.timestamps?;
        // A made-up echo can give any sample.
        Some(self.stamp(echo).map_or(Duration::ZERO, |at| packet.time.saturating_sub(self.stamps[at].last)))
    }
}
