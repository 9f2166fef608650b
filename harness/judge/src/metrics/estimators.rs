//! The RTO estimators that Allman and Paxson compare (1999, section 2), and the Eifel timer.

const INITIAL_RTO: f64 = 3.0;
const MAX_RTO: f64 = 64.0;

/// Times are in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Estimator {
    pub name: &'static str,
    /// The paper's normalised W, and its B in per cent, on its traces of 1995.
    pub published: Option<(f64, f64)>,
    pub(super) rule: Rule,
    min: f64,
    granularity: f64,
    gains: (f64, f64),
    k: f64,
    pub(super) every_ack: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rule {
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

pub(super) const STD_EVERY: Estimator = Estimator { every_ack: true, ..std("std-every", 3.1, 5.09) };
pub(super) const EIFEL: Estimator =
    Estimator { rule: Rule::Eifel, every_ack: true, published: None, ..std("Eifel timer", 0.0, 0.0) };

/// The paper's tables 1 to 4.
#[rustfmt::skip]
pub const ESTIMATORS: &[Estimator] = &[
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

pub(super) struct Timer {
    estimator: Estimator,
    /// SRTT and RTTVAR.
    state: Option<(f64, f64)>,
    pub rto: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Running {
    since: f64,
    rto: f64,
}

impl Timer {
    pub(super) fn new(estimator: Estimator) -> Self {
        Self {
            estimator,
            state: None,
            rto: if estimator.rule == Rule::Constant { estimator.min } else { INITIAL_RTO },
        }
    }

    fn ticks(&self, time: f64) -> f64 {
        floor(time / self.estimator.granularity + 1e-6)
    }

    pub(super) fn start(&self, time: f64) -> Running {
        Running { since: time, rto: self.rto }
    }

    /// When it has expired, if that was before `now`. The clock is a heartbeat, so the first tick may come at once.
    pub(super) fn expiry(&self, Running { since, rto }: Running, now: f64) -> Option<f64> {
        let granularity: f64 = self.estimator.granularity;
        let is_near = now + 2.0 * granularity > since + rto;
        is_near.then(|| self.ticks(since) * granularity + rto).filter(|expiry| *expiry < now)
    }

    pub(super) fn back_off(&mut self) {
        self.rto = (2.0 * self.rto).min(MAX_RTO);
    }

    pub(super) fn bad_timeout(&mut self) {
        if self.estimator.rule == Rule::Adaptive {
            self.estimator.k = (2.0 * self.estimator.k).min(1e9);
        }
        self.back_off();
    }

    pub(super) fn sample(&mut self, time: f64, sample: f64, gain: f64) {
        let Estimator { rule, min, granularity, gains, k, .. } = self.estimator;
        // A sample is kept in single precision, whose rounding must not add a tick.
        let rtt: f64 = (self.ticks(time) - self.ticks(time - sample * (1.0 - 1e-7))) * granularity;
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
            (-floor(1e-6 - rto / granularity) * granularity).clamp(min.max(2.0 * granularity), MAX_RTO);
    }
}

/// `f64::floor` is a library call on a plain x86-64, and this runs for every estimator on every ACK.
fn floor(value: f64) -> f64 {
    let whole = value as i64 as f64;
    if whole > value { whole - 1.0 } else { whole }
}
