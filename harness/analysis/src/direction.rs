//! One end of a captured connection, as the sender.

use std::time::Duration;

use rexmit_judge::metrics::{BANDWIDTH_ESTIMATORS, Delivery, Observation, Observer, Score, View};
use rexmit_judge::monitors::{Watch, Watched, depends_on_the_tick};
use rexmit_language::expr::Explanation;
use rexmit_packets::capture::{Captured, Connection, End, Follower};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Packet, Side, Trace};
use rexmit_packets::units::Bytes;
use rexmit_packets::wire::Flags;
use rexmit_reports::Verdict;

use super::Options;
use super::results::{Bandwidth, Check, Retransmission, Sender};
use super::sight::{Sight, Vantage};
use super::strokes::Strokes;

/// BSD's, which lwIP has kept.
const COARSEST_TICK: Duration = Duration::from_millis(500);

pub(super) struct Plan<'a> {
    pub connection: &'a Connection,
    pub side: usize,
    pub options: &'a Options<'a>,
    /// Whether the receiver's capture has it.
    pub to_settle: bool,
    /// Whether the capturing host is known to have lost frames that may be of this connection.
    pub is_lossy: bool,
}

pub(super) struct Direction {
    sight: Sight,
    follower: Follower,
    watch: Watch,
    /// The same with the coarsest tick in use, unless the user knows the tick.
    lenient: Option<Watch>,
    /// After a reset, an application may try again with the same numbers. So has one whose SYN offers more than before.
    is_reset: bool,
    last_timeout: Option<Duration>,
    syn_size: Option<Bytes>,
    observer: Observer,
    start: Duration,
    latest: Duration,
    strokes: Strokes,
}

impl Direction {
    pub(super) fn new(plan: &Plan) -> Self {
        let sight = Sight::new(plan.connection, plan.side, plan.options.timing);
        let coarse = Timing { tick: COARSEST_TICK.max(sight.timing.tick), ..sight.timing };
        Self {
            sight,
            follower: Follower::new(
                plan.connection,
                plan.side,
                sight.timing,
                sight.lag().unwrap_or_default(),
            ),
            watch: Watch::new(sight.timing),
            lenient: (!plan.options.tick_is_known).then(|| Watch::of_the_tick(coarse)),
            is_reset: false,
            last_timeout: None,
            syn_size: None,
            observer: Observer::new(plan.to_settle, sight.view()),
            start: plan.connection.start,
            latest: plan.connection.start,
            strokes: Strokes::default(),
        }
    }

    /// `side` is the packet's owner's.
    pub(super) fn see(&mut self, side: usize, captured: Captured) {
        let frame: u64 = captured.frame;
        self.follower.trace.forget_the_past();
        let Some(index) = self.follower.see(side, captured) else { return };
        let trace: &Trace = &self.follower.trace;
        let packet: &Packet = &trace.packets[index];
        if packet.from == Side::Stack && packet.has(Flags::SYN) {
            self.is_reset |= packet.size() > *self.syn_size.get_or_insert(packet.size());
        }
        // Such a tick cannot bring two timeouts so close together.
        let previous: Option<Duration> =
            packet.is_timeout().then(|| self.last_timeout.replace(packet.time)).flatten();
        if previous
            .is_some_and(|previous| packet.time - previous + self.sight.timing.tick < COARSEST_TICK / 2)
        {
            self.lenient = None;
        }
        if !self.is_reset {
            self.lenient
                .iter_mut()
                .chain([&mut self.watch])
                .for_each(|watch| watch.see(frame as usize, packet, trace));
        }
        (self.latest, self.is_reset) = (packet.time, self.is_reset || packet.has(Flags::RST));
        self.observer.see(frame, packet);
        self.strokes.see(frame, packet, self.start);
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
        let (sight, trace): (Sight, &Trace) = (self.sight, &self.follower.trace);
        let [own, peer]: [&End; 2] = [plan.side, 1 - plan.side].map(|side| &plan.connection.ends[side]);
        let mut observation: Observation = self.observer.finish(trace.uses_sack());
        delivery.iter().for_each(|delivery| observation.settle(delivery));
        let mut bandwidth = Vec::new();
        if sight.view() == View::Sender {
            let own: Vec<Score> = observation.history.scores(&observation.resends);
            scores.iter_mut().zip(&own).for_each(|(sum, own)| sum.add(own));
            bandwidth = bandwidths(&observation, trace.mss(Bytes(536)), delivery.as_ref(), plan);
        }

        let doubt: Option<String> = match self.follower.gap {
            Some(frame) => Some(format!("frame {frame} shows that the capture lacks packets")),
            None if peer.sack_is_cut => {
                Some("the capture cuts off the options of ACKs, and so their SACKs".to_owned())
            }
            None => plan.is_lossy.then(|| "the capturing host has dropped packets".to_owned()),
        };
        let lenient: Option<Watched> = self.lenient.map(|watch| watch.finish(trace, end));
        let checks: Vec<Check> =
            checks(self.watch.finish(trace, end), lenient.as_ref(), &sight, doubt.is_some());
        let least: Verdict = if sight.limit().is_none() { Verdict::Pass } else { Verdict::Skipped };
        let verdict: Verdict = checks.iter().map(|check| check.verdict).max().unwrap_or(least);
        let reason: Option<String> = match doubt {
            None if verdict == Verdict::Inconclusive => {
                Some("a timer with a tick of 500 ms would explain this; --tick says which it has".to_owned())
            }
            doubt if verdict == Verdict::Inconclusive => doubt,
            _ if verdict == Verdict::Fail => None,
            doubt => sight.limit().or(doubt),
        };
        let rest: Option<Duration> =
            if sight.view() == View::Sender { Some(Duration::ZERO) } else { sight.lag() };
        Sender {
            connection: number,
            sender: own.address,
            receiver: peer.address,
            start_s: self.start.as_secs_f64(),
            duration_s: (self.latest - self.start).as_secs_f64(),
            packets: own.packets,
            payload: own.payload,
            vantage: if sight.has_both_directions { sight.vantage } else { Vantage::Unknown },
            distance_s: sight.lag().map(|lag| lag.as_secs_f64()),
            has_start: own.isn.is_some(),
            has_both_directions: sight.has_both_directions,
            seen_twice: own.seen_twice + peer.seen_twice,
            min_rtt_s: observation.min_rtt.zip(rest).map(|(rtt, rest)| (rtt + rest).as_secs_f64()),
            verdict,
            reason,
            checks,
            bandwidth,
            retransmissions: observation.resends.iter().map(Retransmission::new).collect(),
            strokes: self.strokes.all,
        }
    }
}

fn checks(watched: Watched, lenient: Option<&Watched>, sight: &Sight, in_doubt: bool) -> Vec<Check> {
    let check = |(clause, explanation): (&'static str, Explanation)| {
        let holds =
            |lenient: &Watched| lenient.judgements.iter().all(|(other, one)| one.held || *other != clause);
        let is_excused = in_doubt || (depends_on_the_tick(clause) && lenient.is_some_and(holds));
        let broken = match (
            sight.proves(clause, watched.plain.contains(&clause))? && !watched.unproven.contains(&clause),
            is_excused,
        ) {
            (true, false) => Verdict::Fail,
            (true, true) => Verdict::Inconclusive,
            (false, false) => Verdict::Warn,
            (false, true) => return None,
        };
        Some(Check::new(clause, explanation, broken))
    };
    watched.judgements.into_iter().filter_map(check).collect()
}

fn bandwidths(
    observation: &Observation,
    mss: Bytes,
    delivery: Option<&Delivery>,
    plan: &Plan,
) -> Vec<Bandwidth> {
    let estimates = observation.bandwidths(mss, delivery).into_iter().zip(BANDWIDTH_ESTIMATORS);
    let all = Vec::from_iter(estimates.map(|(estimate, (name, ..))| Bandwidth {
        estimator: name,
        bit_per_s: estimate.map(|rate| (8.0 * rate).round()),
        region: plan.options.bottleneck.and_then(|bottleneck| observation.region(estimate, bottleneck, mss)),
    }));
    // They read the first slow start.
    let is_known = plan.connection.has_handshake() && all.iter().any(|one| one.bit_per_s.is_some());
    if is_known { all } else { Vec::new() }
}
