//! The automatic receiver: cumulative and delayed ACKs, SACK, DSACK, timestamp echo and ECN-Echo.

use std::time::Duration;

use rangemap::RangeSet;
use rexmit_language::case::{Draft, ReceiverConfig};
use rexmit_packets::trace::{Field, Packet, Trace};
use rexmit_packets::units::{Bytes, Seq, Span};
use rexmit_packets::wire::Flags;

use super::Peer;
use super::reflection::ECT_1;

const CONGESTION_EXPERIENCED: u8 = 3;

#[derive(Debug, Default)]
pub(crate) struct Receiver {
    /// `None` while it is switched off.
    config: Option<ReceiverConfig>,
    rcv_nxt: Seq,
    edge: Seq,
    out_of_order: RangeSet<Seq>,
    /// A byte of each block, the most recently changed first (RFC 2018, section 4).
    recent: Vec<Seq>,
    last_ack_sent: Seq,
    ts_recent: i64,
    unacknowledged: u32,
    ack_due: Option<Duration>,
    echo_congestion: bool,
    /// Where each segment ends that first arrived with the nonce 1 and is not acknowledged yet.
    nonces: Vec<Seq>,
    latest: Option<usize>,
}

impl Receiver {
    pub(crate) fn switch(&mut self, config: Option<ReceiverConfig>) {
        self.config = config;
        if config.is_none() {
            (self.ack_due, self.unacknowledged) = (None, 0);
        }
    }

    pub(crate) fn is_on(&self) -> bool {
        self.config.is_some()
    }

    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.ack_due
    }

    /// Takes a packet that came over the link, and drafts the answer if one is due now.
    pub(crate) fn receive(
        &mut self,
        now: Duration,
        index: usize,
        peer: &Peer,
        trace: &Trace,
    ) -> Option<Draft> {
        let (config, packet): (ReceiverConfig, &Packet) = (self.config?, &trace.packets[index]);
        if packet.span.is_empty() || packet.has(Flags::RST) {
            return None;
        }
        self.adopt(peer, trace);
        // RFC 9293, 3.10.7.4: what lies beyond every window that it has offered is cut off.
        self.edge = self.edge.max(self.rcv_nxt.max(Seq(1)) + Bytes(peer.window));
        let is_fin = packet.has(Flags::FIN) && packet.data().end <= self.edge;
        let span: &Span =
            &(packet.span.start..if is_fin { packet.span.end } else { packet.span.end.min(self.edge) });
        // RFC 7323, 5.3. An original that its retransmission has overtaken is only late, and is let in.
        let is_stale = packet.stale && packet.timestamps.is_some_and(|(value, _)| value < self.ts_recent);
        if span.is_empty() || is_stale {
            return Some(self.acknowledge(None, peer, trace));
        }
        // RFC 7323, 4.3.
        if let Some((value, _)) = packet.timestamps
            && value >= self.ts_recent
            && span.start <= self.last_ack_sent
        {
            self.ts_recent = value;
        }
        // RFC 3168, 6.1.3.
        if trace.uses_ecn() && !packet.has(Flags::SYN) {
            let marked = packet.segment.ecn == CONGESTION_EXPERIENCED;
            self.echo_congestion = marked || (self.echo_congestion && !packet.has(Flags::CWR));
        }
        let duplicate: Option<Span> = self.first_duplicate(span);
        let in_order = span.start == self.rcv_nxt && self.out_of_order.is_empty();
        self.nonces.extend((packet.segment.ecn == ECT_1 && duplicate.is_none()).then_some(span.end));
        self.latest = Some(index);
        self.store(span.clone());
        self.unacknowledged += 1;

        // RFC 5681, 4.2: only plain data in order may wait.
        let plain = in_order && !packet.segment.flags.intersects(Flags::SYN | Flags::FIN);
        if plain && self.unacknowledged < config.ack_every {
            self.ack_due.get_or_insert(now + config.ack_delay);
            return None;
        }
        let mut draft: Draft =
            self.acknowledge(duplicate.filter(|_| config.dsack && !packet.has(Flags::SYN)), peer, trace);
        if packet.has(Flags::SYN) && !packet.has(Flags::ACK) {
            draft.flags = Some(Flags::SYN | Flags::ACK);
            let stamped = peer.config.timestamps && packet.timestamps.is_some();
            draft.numbers.extend(stamped.then_some((Field::TsEcr, Some(self.ts_recent))));
        }
        Some(draft)
    }

    /// The delayed ACK that [`Self::deadline`] announced.
    pub(crate) fn expire(&mut self, peer: &Peer, trace: &Trace) -> Draft {
        self.adopt(peer, trace);
        self.acknowledge(None, peer, trace)
    }

    /// What steps have acknowledged counts as received, so the receiver never takes it back.
    fn adopt(&mut self, peer: &Peer, trace: &Trace) {
        if peer.ack > self.last_ack_sent {
            (self.last_ack_sent, self.ts_recent) = (peer.ack, self.ts_recent.max(peer.ts_recent));
            self.store(Seq(0)..peer.ack);
        }
        for block in trace.sacked.iter() {
            if self.out_of_order.gaps(block).next().is_some() {
                self.store(block.clone());
            }
        }
    }

    /// RFC 2883, section 4: the first stretch of the segment that had arrived before.
    fn first_duplicate(&self, span: &Span) -> Option<Span> {
        if span.start < self.rcv_nxt {
            return Some(span.start..span.end.min(self.rcv_nxt));
        }
        let held: &Span = self.out_of_order.overlapping(span).next()?;
        Some(span.start.max(held.start)..span.end.min(held.end))
    }

    fn store(&mut self, span: Span) {
        if span.end <= self.rcv_nxt {
            return;
        }
        let start: Seq = span.start.max(self.rcv_nxt);
        self.out_of_order.insert(start..span.end);
        let block: Span = self.out_of_order.get(&start).cloned().unwrap_or(start..span.end);
        self.recent.retain(|byte| !block.contains(byte));
        if block.start == self.rcv_nxt {
            self.rcv_nxt = block.end;
            self.out_of_order.remove(block);
        } else {
            self.recent.insert(0, start);
        }
    }

    fn acknowledge(&mut self, duplicate: Option<Span>, peer: &Peer, trace: &Trace) -> Draft {
        (self.last_ack_sent, self.unacknowledged, self.ack_due) = (self.rcv_nxt, 0, None);
        let mut numbers = vec![(Field::Ack, Some(self.rcv_nxt.0))];
        numbers.extend(trace.uses_timestamps().then_some((Field::TsEcr, Some(self.ts_recent))));
        // RFC 3540: the sum is of the copies that arrived first.
        let summed = self.nonces.extract_if(.., |end| *end <= self.rcv_nxt).filter(|end| *end > peer.ack);
        let sum: bool = peer.nonce_sum ^ (summed.count() % 2 == 1);
        numbers.extend((peer.config.nonce && trace.uses_ecn()).then_some((Field::Nonce, Some(sum.into()))));
        let held = self.recent.iter().filter_map(|byte| self.out_of_order.get(byte).cloned());
        let room: usize = if trace.uses_timestamps() { 3 } else { 4 };
        Draft {
            flags: Some(if self.echo_congestion { Flags::ACK | Flags::ECE } else { Flags::ACK }),
            numbers,
            answers: self.latest,
            sack: trace.uses_sack().then(|| duplicate.into_iter().chain(held).take(room).collect()),
            ..Draft::default()
        }
    }
}
