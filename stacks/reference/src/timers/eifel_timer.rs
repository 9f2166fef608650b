//! The Eifel retransmission timer (Ludwig and Sklower), section 4.

use std::time::Duration;

use super::Estimate;
use crate::fault::{Fault, fault};
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("eifel-timer-rises-on-drop", "eifel-timer/4.1", "RTTVAR takes in the size of a negative DELTA"),
    fault(
        "eifel-timer-gain-eighth",
        "eifel-timer/4.2-per-rtt",
        "The gain for one sample in a round trip is 1/8",
    ),
    fault(
        "eifel-timer-gain-not-scaled",
        "eifel-timer/4.2-scaled",
        "The gain stays 1/3 when every segment is timed",
    ),
    fault("eifel-timer-no-shock-absorber", "eifel-timer/4.3", "RTTVAR falls with the gain, not its square"),
    fault("eifel-timer-no-minimum", "eifel-timer/4.4", "The RTO may come down to the RTT"),
    fault("eifel-timer-restarts-whole", "eifel-timer/4.5", "An ACK restarts the timer with a whole RTO"),
    fault("self-training-never-trains", "eifel-timer/4.6-train", "Samples leave AGG at 1"),
    fault(
        "self-training-never-backs-off",
        "eifel-timer/4.6-back-off",
        "A spurious timeout leaves AGG as it is",
    ),
];

/// How much AGG falls in one congestion avoidance cycle.
const K: f64 = 0.1;

#[derive(Debug, Default)]
pub(super) struct EifelTimer {
    /// 1 - AGG.
    daring: f64,
    /// MAXCWND, in segments. There is none until a cycle has ended.
    max_cwnd: Option<f64>,
}

impl Sender {
    /// 4.2
    fn gain(&self) -> f64 {
        // Until a cycle has ended, ssthresh is arbitrarily high and says nothing about the flight.
        let ssthresh: u64 = if self.timers.eifel.max_cwnd.is_some() { self.ssthresh } else { 2 * self.mss };
        let flight: f64 = (ssthresh.max(self.cwnd / 2) / self.mss + 1) as f64;
        if self.connection.timestamps && !self.faulty("eifel-timer-gain-not-scaled") {
            1.0 / flight
        } else if self.faulty("eifel-timer-gain-eighth") {
            1.0 / 8.0
        } else {
            1.0 / 3.0
        }
    }

    pub(super) fn eifel_timer_on_sample(&mut self, sample: Duration) {
        let (gain, rtt): (f64, f64) = (self.gain(), sample.as_secs_f64());
        // The paper gives no first values. These make the first RTO that of RFC 6298.
        let (mut srtt, mut rttvar): (f64, f64) = (rtt, 2.0 * rtt * gain);
        if let Some(earlier) = self.timers.estimate {
            (srtt, rttvar) = (earlier.srtt.as_secs_f64(), earlier.rttvar.as_secs_f64());
            let delta: f64 = rtt - srtt;
            srtt += gain * delta;
            // 4.1
            if delta >= 0.0 || self.faulty("eifel-timer-rises-on-drop") {
                // 4.3
                let falling: bool = delta.abs() < rttvar && !self.faulty("eifel-timer-no-shock-absorber");
                rttvar += if falling { gain * gain } else { gain } * (delta.abs() - rttvar);
            }
        }
        let time = |seconds: f64| Duration::from_nanos((seconds * 1e9).round() as u64);
        self.timers.estimate = Some(Estimate { srtt: time(srtt), rttvar: time(rttvar) });
        // 4.4
        let rto: Duration = match self.faulty("eifel-timer-no-minimum") {
            false => time(srtt + rttvar / gain).max(sample + 2 * self.config.tick),
            true => self.last_tick(time(srtt + rttvar / gain)),
        };
        self.train();
        self.set_rto(rto.mul_f64(1.0 - self.timers.eifel.daring));
    }

    /// 4.5
    pub(super) fn restarts_by_age(&self) -> bool {
        self.config.restart_by_age
            || (self.has(Mechanism::EifelTimer) && !self.faulty("eifel-timer-restarts-whole"))
    }

    /// 4.6
    fn train(&mut self) {
        if let Some(max_cwnd) = self
            .timers
            .eifel
            .max_cwnd
            .filter(|_| self.has(Mechanism::SelfTraining) && !self.faulty("self-training-never-trains"))
        {
            let cycle: f64 = 3.0 / 8.0 * max_cwnd * max_cwnd;
            self.timers.eifel.daring = 1.0 - (1.0 - self.timers.eifel.daring) * (1.0 - K / cycle);
        }
    }

    pub(crate) fn eifel_timer_on_cycle_end(&mut self) {
        self.timers.eifel.max_cwnd = Some((self.flight() / self.mss).max(4) as f64);
    }

    pub(crate) fn eifel_timer_on_spurious_timeout(&mut self) {
        if !self.faulty("self-training-never-backs-off") {
            self.timers.eifel.daring /= 2.0;
        }
    }
}
