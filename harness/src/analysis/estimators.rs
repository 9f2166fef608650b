//! Allman and Paxson's trace-driven comparison of RTO estimators (1999, section 2.2), with the Eifel timer.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::flight::{Flight, Sample};
use super::{Kind, Need, Resend};
use crate::trace::Packet;
use crate::units::{Bytes, Seq};
use crate::wire::Flags;

const INITIAL_RTO: f64 = 3.0;
const MAX_RTO: f64 = 64.0;

/// Times are in seconds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimator {
    pub name: &'static str,
    /// The paper's normalised W, and its B in per cent, on its traces of 1995.
    pub published: Option<(f64, f64)>,
    rule: Rule,
    min: f64,
    granularity: f64,
    gains: (f64, f64),
    k: f64,
    every_ack: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rule {
    Jacobson,
    /// `k` doubles on each bad timeout.
    Adaptive,
    /// The RTO is `min`.
    Constant,
    Eifel,
}

const fn std(name: &'static str, w: f64, b: f64) -> Estimator {
    Estimator {
        name,
        published: Some((w, b)),
        rule: Rule::Jacobson,
        min: 0.0,
        granularity: 0.001,
        gains: (0.125, 0.25),
        k: 4.0,
        every_ack: false,
    }
}

const STD_EVERY: Estimator = Estimator { every_ack: true, ..std("std-every", 3.1, 5.09) };
const EIFEL: Estimator =
    Estimator { rule: Rule::Eifel, every_ack: true, published: None, ..std("Eifel timer", 0.0, 0.0) };

/// The paper's tables 1 to 4.
#[rustfmt::skip]
pub(crate) const ESTIMATORS: &[Estimator] = &[
    Estimator { min: 1.0, ..std("minimum 1 s", 8.4, 0.63) },
    Estimator { min: 0.75, ..std("minimum 750 ms", 6.5, 0.76) },
    Estimator { min: 0.5, ..std("minimum 500 ms", 4.8, 1.02) },
    Estimator { min: 0.25, ..std("minimum 250 ms", 3.5, 2.27) },
    std("std", 3.1, 4.71),
    Estimator { rule: Rule::Constant, min: 2.0, ..std("constant 2 s", 15.6, 2.66) },
    Estimator { rule: Rule::Constant, min: 1.0, ..std("constant 1 s", 8.2, 6.14) },
    Estimator { rule: Rule::Constant, min: 0.5, ..std("constant 500 ms", 4.5, 12.17) },
    Estimator { min: 1.0, granularity: 0.5, ..std("granularity 500 ms, minimum 1 s", 19.2, 0.36) },
    Estimator { min: 1.0, granularity: 0.25, ..std("granularity 250 ms, minimum 1 s", 10.2, 0.67) },
    Estimator { min: 1.0, granularity: 0.1, ..std("granularity 100 ms, minimum 1 s", 8.4, 0.95) },
    Estimator { min: 1.0, granularity: 0.05, ..std("granularity 50 ms, minimum 1 s", 8.4, 0.84) },
    Estimator { min: 1.0, granularity: 0.02, ..std("granularity 20 ms, minimum 1 s", 8.4, 0.70) },
    Estimator { min: 1.0, granularity: 0.01, ..std("granularity 10 ms, minimum 1 s", 8.4, 0.67) },
    Estimator { gains: (0.0, 0.0), min: 1.0, ..std("take-first, minimum 1 s", 8.5, 0.74) },
    Estimator { gains: (0.0, 0.0), ..std("take-first", 4.4, 2.93) },
    Estimator { gains: (1.0 / 80.0, 1.0 / 40.0), ..std("very-slow", 3.9, 3.97) },
    Estimator { gains: (1.0 / 32.0, 1.0 / 16.0), every_ack: true, ..std("slow-every", 3.4, 4.28) },
    Estimator { gains: (1.0 / 16.0, 1.0 / 8.0), ..std("slow", 3.4, 3.84) },
    STD_EVERY,
    Estimator { gains: (0.5, 0.25), ..std("fast", 3.0, 7.27) },
    Estimator { gains: (1.0, 1.0), ..std("take-last", 3.3, 19.57) },
    Estimator { gains: (1.0, 1.0), every_ack: true, ..std("take-last-every", 3.5, 20.20) },
    Estimator { gains: (1.0, 1.0), min: 1.0, ..std("take-last, minimum 1 s", 8.5, 1.30) },
    Estimator { k: 16.0, ..std("k = 16", 7.0, 0.59) },
    Estimator { k: 12.0, ..std("k = 12", 5.7, 0.81) },
    Estimator { k: 8.0, ..std("k = 8", 4.4, 1.52) },
    Estimator { k: 6.0, ..std("k = 6", 3.8, 2.43) },
    Estimator { rule: Rule::Adaptive, ..std("adapt", 3.2, 4.44) },
    Estimator { k: 3.0, ..std("k = 3", 2.8, 7.68) },
    Estimator { k: 2.0, ..std("k = 2", 2.5, 13.64) },
    Estimator { k: 6.0, min: 0.75, ..std("k = 6, minimum 750 ms", 6.7, 0.50) },
    Estimator { k: 6.0, min: 0.5, ..std("k = 6, minimum 500 ms", 5.1, 0.69) },
    Estimator { k: 6.0, min: 0.25, ..std("k = 6, minimum 250 ms", 4.0, 1.29) },
    Estimator { k: 6.0, min: 0.25, gains: (0.0, 0.0), ..std("take-first, k = 6, minimum 250 ms", 6.4, 0.70) },
    EIFEL,
];

/// One estimator's account over any number of connections.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Score {
    /// W: the time spent waiting for first timeouts that were needed.
    pub waited_s: f64,
    pub good: u64,
    pub bad: u64,
    /// The sums of each connection's mean wait in RTTs and of its share of bad timeouts, each with its count.
    cost: (f64, u64),
    share: (f64, u64),
}

impl Score {
    pub(crate) fn add(&mut self, other: &Self) {
        (self.waited_s, self.good, self.bad) =
            (self.waited_s + other.waited_s, self.good + other.good, self.bad + other.bad);
        self.cost = (self.cost.0 + other.cost.0, self.cost.1 + other.cost.1);
        self.share = (self.share.0 + other.share.0, self.share.1 + other.share.1);
    }

    /// The normalised W.
    pub(crate) fn wait_in_rtts(&self) -> Option<f64> {
        (self.cost.1 > 0).then(|| self.cost.0 / self.cost.1 as f64)
    }

    /// B.
    pub(crate) fn bad_percent(&self) -> Option<f64> {
        (self.share.1 > 0).then(|| 100.0 * self.share.0 / self.share.1 as f64)
    }
}

/// All of a connection that a timer would notice. SYNs and FINs are left out.
#[derive(Debug, Default)]
pub(crate) struct History {
    events: Vec<(f64, Event)>,
    /// Where the data ends, and up to where it is acknowledged.
    end: Seq,
    acknowledged: Seq,
    mss: i64,
    /// Half the flight at the start of the latest recovery, which stands for ssthresh.
    halved: Bytes,
}

#[derive(Clone, Copy, Debug)]
enum Event {
    Send,
    /// The oldest segment is sent again, as this entry of the retransmissions.
    Resend(usize),
    Ack {
        /// Not a number where there is no sample.
        rtt: f32,
        timed: f32,
        /// The age of the oldest segment that is still outstanding, or not a number.
        age: f32,
        /// The Eifel timer's gain.
        gain: f32,
    },
}

impl History {
    pub(super) fn sent(&mut self, packet: &Packet, resend: Option<(usize, &Resend)>) {
        if packet.segment.len == 0 || packet.has(Flags::SYN) {
            return;
        }
        let event: Option<Event> = match resend {
            Some((index, resend)) if resend.expired || resend.opens => Some(Event::Resend(index)),
            _ => (self.end <= packet.snd_una).then_some(Event::Send),
        };
        self.events.extend(event.map(|event| (packet.time.as_secs_f64(), event)));
        if resend.is_some_and(|(_, resend)| resend.opens) {
            self.halved = Bytes((packet.snd_max - packet.snd_una).0 / 2);
        }
        self.end = self.end.max(packet.span.start + Bytes(packet.segment.len as i64));
        self.mss = if self.mss == 0 { packet.segment.len as i64 } else { self.mss };
    }

    pub(super) fn acknowledged(&mut self, ack: &Packet, sample: Option<Sample>, flight: &Flight) {
        let before: Seq = std::mem::replace(&mut self.acknowledged, ack.snd_una).max(Seq(1));
        if ack.snd_una <= before || before >= self.end {
            return;
        }
        let seconds = |time: Option<Duration>| time.map_or(f32::NAN, |time| time.as_secs_f32());
        let segments = |bytes: Bytes| (bytes.0 as f32 / self.mss as f32).round();
        // The Eifel timer, section 4.2.
        let load: f32 = segments(self.halved).max(segments(ack.snd_max - before) / 2.0).max(2.0) + 1.0;
        let event: Event = Event::Ack {
            rtt: seconds(sample.map(|sample| sample.rtt)),
            timed: seconds(sample.and_then(|sample| sample.timed)),
            age: seconds((ack.snd_una < self.end).then(|| {
                flight.original(ack.snd_una).map_or(Duration::ZERO, |oldest| ack.time - oldest.time)
            })),
            gain: segments(ack.snd_una - before).clamp(1.0, 2.0) / load,
        };
        self.events.push((ack.time.as_secs_f64(), event));
    }

    /// One for each of the [`ESTIMATORS`], or none for a connection without data.
    pub(crate) fn scores(&self, resends: &[Resend]) -> Vec<Score> {
        ESTIMATORS
            .iter()
            .filter(|_| !self.events.is_empty())
            .map(|estimator| self.simulate(estimator, resends, |_, _, _| ()))
            .collect()
    }

    /// For each sample: its time, the RTT, and the RTO before it by RFC 6298's formula on every ACK and by the Eifel timer.
    pub(crate) fn curves(&self, resends: &[Resend]) -> Vec<[f64; 4]> {
        let mut points: Vec<[f64; 4]> = Vec::new();
        self.simulate(&STD_EVERY, resends, |time, rtt, rto| points.push([time, rtt, rto, 0.0]));
        let mut rest = points.iter_mut();
        self.simulate(&EIFEL, resends, |_, _, rto| rest.next().into_iter().for_each(|point| point[3] = rto));
        points
    }

    fn simulate(
        &self,
        estimator: &Estimator,
        resends: &[Resend],
        mut on_sample: impl FnMut(f64, f64, f64),
    ) -> Score {
        let mut timer: Timer = Timer::new(*estimator);
        let (mut score, mut latest_rtt, mut expiry): (Score, Option<f64>, Option<f64>) =
            (Score::default(), None, None);
        let mut costs: (f64, u32) = (0.0, 0);
        for (time, event) in &self.events {
            match *event {
                Event::Send => expiry = expiry.or(Some(timer.expiry(*time))),
                Event::Resend(index) => {
                    let resend: &Resend = &resends[index];
                    if resend.expired && resend.need() == Need::Spurious && !resend.after_lost_acks {
                        // The real sender's mistake is not the estimator's.
                        continue;
                    }
                    if resend.expired && resend.kind == Kind::Timeout {
                        if resend.first {
                            (score.waited_s, score.good) = (score.waited_s + timer.rto, score.good + 1);
                            costs = latest_rtt.map_or(costs, |rtt| (costs.0 + timer.rto / rtt, costs.1 + 1));
                        }
                        timer.back_off();
                    }
                    expiry = Some(timer.expiry(*time));
                }
                Event::Ack { rtt, timed, age, gain } => {
                    // A day of silence is some thousand expiries at the cap.
                    while let Some(fired) = expiry.filter(|expiry| expiry < time && time - expiry < 86_400.0)
                    {
                        score.bad += 1;
                        timer.bad_timeout();
                        expiry = Some(timer.expiry(fired));
                    }
                    latest_rtt = Some(f64::from(rtt)).filter(|rtt| *rtt > 0.0).or(latest_rtt);
                    let sample: f64 = if estimator.every_ack { rtt } else { timed }.into();
                    if !sample.is_nan() {
                        on_sample(*time, sample, timer.rto);
                        timer.sample(*time, sample, gain.into());
                    }
                    // The Eifel timer counts from when the oldest segment left, but not from before a recovery.
                    let head_start: f64 = if estimator.rule == Rule::Eifel && !rtt.is_nan() {
                        f64::from(age).min(timer.rto)
                    } else {
                        0.0
                    };
                    expiry = (!age.is_nan()).then(|| timer.expiry(time - head_start));
                }
            }
        }
        score.cost = if costs.1 > 0 { (costs.0 / f64::from(costs.1), 1) } else { (0.0, 0) };
        score.share = (score.bad as f64 / (score.bad + score.good).max(1) as f64, 1);
        score
    }
}

struct Timer {
    estimator: Estimator,
    /// SRTT and RTTVAR.
    state: Option<(f64, f64)>,
    rto: f64,
}

impl Timer {
    fn new(estimator: Estimator) -> Self {
        Self {
            estimator,
            state: None,
            rto: if estimator.rule == Rule::Constant { estimator.min } else { INITIAL_RTO },
        }
    }

    fn ticks(&self, time: f64) -> f64 {
        (time / self.estimator.granularity + 1e-6).floor()
    }

    /// The clock is a heartbeat, so the first tick may come at once.
    fn expiry(&self, start: f64) -> f64 {
        self.ticks(start) * self.estimator.granularity + self.rto
    }

    fn back_off(&mut self) {
        self.rto = (2.0 * self.rto).min(MAX_RTO);
    }

    fn bad_timeout(&mut self) {
        if self.estimator.rule == Rule::Adaptive {
            self.estimator.k = (2.0 * self.estimator.k).min(1e9);
        }
        self.back_off();
    }

    fn sample(&mut self, time: f64, sample: f64, gain: f64) {
        let Estimator { rule, min, granularity, gains, k, .. } = self.estimator;
        let rtt: f64 = (self.ticks(time) - self.ticks(time - sample)) * granularity;
        let (srtt, rttvar): (f64, f64) = match (rule, self.state) {
            (Rule::Eifel, None) => (rtt, 2.0 * rtt * gain),
            (Rule::Eifel, Some((srtt, rttvar))) => {
                let delta: f64 = rtt - srtt;
                let pull: f64 = if delta < 0.0 {
                    0.0
                } else if delta < rttvar {
                    gain * gain
                } else {
                    gain
                };
                (srtt + gain * delta, rttvar + pull * (delta - rttvar))
            }
            (_, None) => (rtt, (rtt / 2.0).max(granularity)),
            (_, Some((srtt, rttvar))) => (
                srtt + gains.0 * (rtt - srtt),
                (rttvar + gains.1 * ((srtt - rtt).abs() - rttvar)).max(granularity),
            ),
        };
        self.state = Some((srtt, rttvar));
        let rto: f64 = match rule {
            Rule::Constant => min,
            Rule::Eifel => (srtt + rttvar / gain).max(rtt + 2.0 * granularity),
            Rule::Jacobson | Rule::Adaptive => srtt + k * rttvar,
        };
        self.rto =
            ((rto / granularity - 1e-6).ceil() * granularity).clamp(min.max(2.0 * granularity), MAX_RTO);
    }
}
