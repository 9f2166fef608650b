//! Allman and Paxson's trace-driven method (1999, section 2.2): how each estimator would have fared.

use std::time::Duration;

use rexmit_packets::trace::Packet;
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::Flags;
use serde::{Deserialize, Serialize};

use super::estimators::{EIFEL, ESTIMATORS, Estimator, Rule, Running, STD_EVERY, Timer};
use super::flight::{Flight, Sample};
use super::{Kind, Need, Resend};

const WORTH_A_THREAD: usize = 10_000;

/// One estimator's account over any number of connections.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// W: the time spent waiting for first timeouts that were needed.
    pub waited_s: f64,
    pub good: u64,
    pub bad: u64,
    /// The sums of each connection's mean wait in RTTs and of its share of bad timeouts, each with its count.
    cost: (f64, u64),
    share: (f64, u64),
}

impl Score {
    pub fn add(&mut self, other: &Self) {
        (self.waited_s, self.good, self.bad) =
            (self.waited_s + other.waited_s, self.good + other.good, self.bad + other.bad);
        self.cost = (self.cost.0 + other.cost.0, self.cost.1 + other.cost.1);
        self.share = (self.share.0 + other.share.0, self.share.1 + other.share.1);
    }

    /// The normalised W.
    pub fn wait_in_rtts(&self) -> Option<f64> {
        (self.cost.1 > 0).then(|| self.cost.0 / self.cost.1 as f64)
    }

    /// B.
    pub fn bad_percent(&self) -> Option<f64> {
        (self.share.1 > 0).then(|| 100.0 * self.share.0 / self.share.1 as f64)
    }
}

/// All of a connection that a timer would notice. SYNs and FINs are left out.
#[derive(Debug, Default)]
pub struct History {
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
        let event = Event::Ack {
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
    pub fn scores(&self, resends: &[Resend]) -> Vec<Score> {
        let score = |estimator: &Estimator| self.simulate(estimator, resends, |_, _, _| ());
        let scores = |some: &[Estimator]| Vec::from_iter(some.iter().map(score));
        match self.events.len() {
            0 => Vec::new(),
            1..WORTH_A_THREAD => scores(ESTIMATORS),
            _ => std::thread::scope(|scope| {
                let (first, second) = ESTIMATORS.split_at(ESTIMATORS.len() / 2);
                let rest = scope.spawn(|| scores(second));
                [scores(first), rest.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))].concat()
            }),
        }
    }

    /// For each sample: its time, the RTT, and the RTO before it by RFC 6298's formula on every ACK and by the Eifel timer.
    pub fn curves(&self, resends: &[Resend]) -> Vec<[f64; 4]> {
        let mut points = Vec::new();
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
        let mut timer = Timer::new(*estimator);
        let (mut score, mut latest_rtt, mut running): (Score, Option<f64>, Option<Running>) =
            (Score::default(), None, None);
        let mut costs: (f64, u32) = (0.0, 0);
        for (time, event) in &self.events {
            match *event {
                Event::Send => running = running.or(Some(timer.start(*time))),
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
                    running = Some(timer.start(*time));
                }
                Event::Ack { rtt, timed, age, gain } => {
                    // A day of silence is some thousand expiries at the cap.
                    while let Some(fired) = running
                        .and_then(|running| timer.expiry(running, *time))
                        .filter(|expiry| time - expiry < 86_400.0)
                    {
                        score.bad += 1;
                        timer.bad_timeout();
                        running = Some(timer.start(fired));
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
                    running = (!age.is_nan()).then(|| timer.start(time - head_start));
                }
            }
        }
        score.cost = if costs.1 > 0 { (costs.0 / f64::from(costs.1), 1) } else { (0.0, 0) };
        score.share = (score.bad as f64 / (score.bad + score.good).max(1) as f64, 1);
        score
    }
}
