//! One end of a captured connection, as the sender.

use std::time::Duration;

use rexmit_judge::metrics::{BANDWIDTH_ESTIMATORS, Delivery, Observation, Observer, Score};
use rexmit_judge::monitors::{Watch, is_provable_in_the_field};
use rexmit_language::expr::Explanation;
use rexmit_packets::capture::{Captured, Connection, End};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::{self, Segment};
use rexmit_reports::{Stroke, Verdict};

use super::Options;
use super::results::{Bandwidth, Check, Retransmission, Sender};

/// BSD's, which lwIP has kept.
const COARSEST_TICK: Duration = Duration::from_millis(500);
/// A plot has room for no more.
const MOST_STROKES: usize = 3000;
const CHECKSUMS_TRIED: u32 = 8;

pub(super) struct Plan<'a> {
    pub connection: &'a Connection,
    pub side: usize,
    pub options: &'a Options<'a>,
    /// Whether the receiver's capture has it.
    pub to_settle: bool,
}

pub(super) struct Direction {
    trace: Trace,
    watch: Watch,
    /// The same with the coarsest tick in use, unless the user knows the tick.
    lenient: Option<Watch>,
    observer: Observer,
    start: Duration,
    latest: Duration,
    /// The first frame that shows that the capture lacks a packet.
    gap: Option<u64>,
    /// How many first copies had a right checksum, unless one had not.
    right_checksums: Option<u32>,
    strokes: Vec<Stroke>,
    /// Of ordinary packets, one in so many is drawn.
    stride: u64,
}

impl Direction {
    pub(super) fn new(plan: &Plan) -> Self {
        let [own, peer]: [&End; 2] = [plan.side, 1 - plan.side].map(|side| &plan.connection.ends[side]);
        let mut trace = Trace::captured(plan.options.timing, peer.origin().unwrap_or(0));
        if !plan.connection.has_handshake() {
            trace.join_midway(own.origin().unwrap_or(0), own.address);
        }
        Self {
            trace,
            watch: Watch::new(plan.options.timing),
            lenient: (!plan.options.tick_is_known)
                .then(|| Watch::new(Timing { tick: COARSEST_TICK, ..plan.options.timing })),
            observer: Observer::new(plan.to_settle),
            start: plan.connection.start,
            latest: plan.connection.start,
            gap: None,
            right_checksums: Some(0),
            strokes: Vec::new(),
            stride: 1,
        }
    }

    pub(super) fn see(&mut self, captured: &Captured, own: bool) {
        self.trace.forget_the_past();
        let (time, sent_until): (Duration, Seq) = (captured.time, self.trace.snd_max);
        let bad_checksum = own && self.is_corrupt(captured);
        let index: usize = self.trace.record(
            time,
            if own { Side::Stack } else { Side::Peer },
            Segment { bad_checksum, ..captured.segment.clone() },
            if own && self.trace.has_room_for_payloads() { captured.bytes.clone() } else { Vec::new() },
            0,
        );
        let packet: &Packet = &self.trace.packets[index];
        let reached: Option<Seq> = if own { packet.cause.map(|_| packet.span.start) } else { packet.ack };
        self.gap = self.gap.or((reached > Some(sent_until) && sent_until > Seq(0)).then_some(captured.frame));
        self.latest = time;
        self.lenient
            .iter_mut()
            .chain([&mut self.watch])
            .for_each(|watch| watch.see(captured.frame as usize, packet, &self.trace));
        self.observer.see(captured.frame, packet);

        // A hash and no count, which could fall in step with the turns of data and ACKs.
        let lot: u64 = captured.frame.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        if packet.is_retransmission() || lot.is_multiple_of(self.stride) {
            let range = |span: &rexmit_packets::units::Span| span.start.0 as f64..span.end.0 as f64;
            self.strokes.push(Stroke {
                time: (time - self.start).as_secs_f64(),
                span: packet.cause.map(|_| range(&packet.span)),
                resent: packet.is_retransmission(),
                ack: packet.ack.filter(|_| !own).map(|ack| ack.0 as f64),
                sack: packet.sack.iter().filter(|_| !own).map(range).collect(),
            });
        }
        if self.strokes.len() == MOST_STROKES {
            let crowded = self.strokes.iter().filter(|stroke| stroke.resent).count() > MOST_STROKES / 2;
            let mut keep: [bool; 3] = [false; 3];
            self.strokes.retain(|stroke| {
                let turn: &mut bool =
                    &mut keep[usize::from(stroke.span.is_some()) + usize::from(stroke.resent)];
                *turn = !*turn;
                *turn || (stroke.resent && !crowded)
            });
            self.stride = self.stride.saturating_mul(if crowded { 1 } else { 2 });
        }
    }

    /// With an offload every checksum is wrong, so only those of retransmissions count, and only if the
    /// first segments had right ones.
    fn is_corrupt(&mut self, captured: &Captured) -> bool {
        let is_wrong = || wire::decode(&captured.bytes).is_ok_and(|segment| segment.bad_checksum);
        let is_old =
            (captured.segment.seq.wrapping_sub(self.trace.stack_seq_to_wire(self.trace.snd_max)) as i32) < 0;
        let is_single = self.trace.announced_mss().is_some_and(|mss| captured.segment.len as i64 <= mss.0);
        match self.right_checksums {
            _ if captured.bytes.is_empty() => false,
            Some(count) if is_old => count > 0 && is_single && is_wrong(),
            Some(count) if count < CHECKSUMS_TRIED => {
                self.right_checksums = (!is_wrong()).then_some(count + 1);
                false
            }
            _ => false,
        }
    }

    /// `end` is the time of the capture's last packet. The estimators' accounts are added to `scores`.
    pub(super) fn finish(
        self,
        number: usize,
        plan: &Plan,
        end: Duration,
        delivery: Option<Delivery>,
        scores: &mut [Score],
    ) -> Sender {
        let mut observation: Observation = self.observer.finish(self.trace.uses_sack());
        delivery.iter().for_each(|delivery| observation.settle(delivery));
        scores
            .iter_mut()
            .zip(observation.history.scores(&observation.resends))
            .for_each(|(sum, own)| sum.add(&own));

        let opened = plan.connection.has_handshake();
        let judged = self.watch.finish(&self.trace, end).judgements.into_iter().filter(|_| opened);
        let lenient = self.lenient.map(|watch| watch.finish(&self.trace, end).judgements);
        let check = |(clause, explanation): (&'static str, Explanation)| {
            let excused = lenient
                .as_ref()
                .is_some_and(|all| all.iter().all(|(other, one)| one.held || *other != clause));
            let broken = match (is_provable_in_the_field(clause), self.gap.is_some() || excused) {
                (true, false) => Verdict::Fail,
                (true, true) => Verdict::Inconclusive,
                (false, false) => Verdict::Warn,
                (false, true) => return None,
            };
            Some(Check::new(clause, explanation, broken))
        };
        let checks: Vec<Check> = judged.filter_map(check).collect();
        let verdict: Verdict = checks.iter().map(|check| check.verdict).max().unwrap_or(if opened {
            Verdict::Pass
        } else {
            Verdict::Skipped
        });
        let reason: Option<String> = match self.gap {
            _ if !opened => {
                Some("the capture lacks the handshake, without which the monitors cannot judge".to_owned())
            }
            None if verdict == Verdict::Inconclusive => {
                Some("a timer with a tick of 500 ms would explain this; --tick says which it has".to_owned())
            }
            gap => gap.map(|frame| {
                format!("frame {frame} shows that the capture lacks data; was it taken at this sender?")
            }),
        };
        let mss: Bytes = self.trace.mss(Bytes(536));
        let estimates = observation.bandwidths(mss, delivery.as_ref()).into_iter().zip(BANDWIDTH_ESTIMATORS);
        let bandwidth = estimates.map(|(estimate, (name, ..))| Bandwidth {
            estimator: name,
            bit_per_s: estimate.map(|rate| (8.0 * rate).round()),
            region: plan
                .options
                .bottleneck
                .and_then(|bottleneck| observation.region(estimate, bottleneck, mss)),
        });
        let [own, peer]: [&End; 2] = [plan.side, 1 - plan.side].map(|side| &plan.connection.ends[side]);
        let mut bandwidth: Vec<Bandwidth> = bandwidth.collect();
        if !opened || bandwidth.iter().all(|one| one.bit_per_s.is_none()) {
            bandwidth = Vec::new();
        }
        Sender {
            connection: number,
            sender: own.address,
            receiver: peer.address,
            start_s: self.start.as_secs_f64(),
            duration_s: (self.latest - self.start).as_secs_f64(),
            packets: own.packets,
            payload: own.payload,
            min_rtt_s: observation.min_rtt.map(|rtt| rtt.as_secs_f64()),
            verdict,
            reason,
            checks,
            bandwidth,
            retransmissions: observation.resends.iter().map(Retransmission::new).collect(),
            strokes: self.strokes,
        }
    }
}
