//! RFC 9438: congestion avoidance by a cubic function of time. The control block has the decrease.

pub(crate) mod faults;

use std::time::Duration;

use crate::tcb::{Ack, Tcb};
use crate::text::Plain;

/// 5.1, in segments and seconds.
const C: f64 = 0.4;
/// 4.3, for a beta of 0.7.
const ALPHA: f64 = 9.0 / 17.0;

pub(crate) struct Cubic {
    rules: &'static dyn Rules,
    state: State,
    /// 4.9.2
    before: State,
}

/// Windows are in bytes.
#[derive(Clone, Copy, Debug, Default)]
struct State {
    /// `None` if the function is to start flat, from wherever congestion avoidance does.
    w_max: Option<f64>,
    cwnd_prior: f64,
    epoch: Option<Epoch>,
}

#[derive(Clone, Copy, Debug)]
struct Epoch {
    /// The time in which the window was in use, and when that was last counted.
    t: f64,
    counted: Duration,
    k: f64,
    w_max: f64,
    w_est: f64,
}

impl Cubic {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, state: State::default(), before: State::default() }
    }

    /// 4.6 and 4.8. Alone on its path, it does without fast convergence (4.7).
    pub(super) fn on_congestion(&mut self, cwnd: u64, by_timeout: bool) {
        let w_max: Option<f64> = self.rules.w_max(self, cwnd as f64, by_timeout);
        self.before =
            std::mem::replace(&mut self.state, State { w_max, cwnd_prior: cwnd as f64, epoch: None });
    }

    /// 4.2 to 4.5
    pub(super) fn grow(&mut self, tcb: &mut Tcb, ack: &Ack) {
        let (now, mss, cwnd) = (tcb.clock.now, tcb.mss as f64, tcb.cwnd as f64);
        let rtt: Duration = tcb.rtt.smoothed.unwrap_or_default();
        let w_max: f64 = self.state.w_max.unwrap_or(cwnd).max(cwnd);
        let k: f64 = ((w_max - cwnd) / mss / C).cbrt();
        let epoch: &mut Epoch =
            self.state.epoch.get_or_insert(Epoch { t: 0.0, counted: now, k, w_max, w_est: cwnd });
        let passed: Duration = now - std::mem::replace(&mut epoch.counted, now);
        // 5.8. The pacer leaves room in a window that is in use.
        let is_limited =
            tcb.flight() + ack.acked + tcb.mss > tcb.cwnd || (tcb.pacer.is_on() && tcb.next_new().is_some());
        if !ack.advances() || !is_limited {
            return;
        }
        epoch.t += self.rules.time_in_use(passed, rtt).as_secs_f64();
        let alpha: f64 = if epoch.w_est < self.state.cwnd_prior { ALPHA } else { 1.0 };
        epoch.w_est += alpha * mss * ack.acked as f64 / cwnd;
        let w_cubic = |t: f64| self.rules.c() * mss * (t - epoch.k).powi(3) + epoch.w_max;
        let target: f64 = w_cubic(epoch.t + rtt.as_secs_f64()).clamp(cwnd, 1.5 * cwnd);
        let next: f64 = if w_cubic(epoch.t) < epoch.w_est {
            epoch.w_est
        } else {
            cwnd + (target - cwnd) * (ack.acked as f64 / cwnd).min(1.0)
        };
        tcb.cwnd = tcb.cwnd.max(next as u64);
    }

    /// 4.9.2: the latest fast retransmit was spurious.
    pub(crate) fn undo(&mut self, tcb: &mut Tcb) {
        if self.rules.may_restore(tcb) {
            (tcb.cwnd, tcb.ssthresh) = (self.rules.restored(tcb), self.rules.restored_ssthresh(tcb));
            self.state = self.before;
        }
    }
}

pub(crate) trait Rules: Plain {
    fn c(&self) -> f64 {
        C
    }

    /// 4.6, and 4.8: after a timeout K is 0.
    fn w_max(&self, _cubic: &Cubic, cwnd: f64, by_timeout: bool) -> Option<f64> {
        (!by_timeout).then_some(cwnd)
    }

    /// 4.2: a long time between two ACKs was an idle one.
    fn time_in_use(&self, passed: Duration, rtt: Duration) -> Duration {
        passed.min(2 * rtt)
    }

    /// 4.9.2
    fn may_restore(&self, tcb: &Tcb) -> bool {
        tcb.cwnd < tcb.episode.cwnd
    }

    /// 4.9.2
    fn restored(&self, tcb: &Tcb) -> u64 {
        tcb.episode.cwnd
    }

    /// 4.9.2
    fn restored_ssthresh(&self, tcb: &Tcb) -> u64 {
        tcb.episode.ssthresh
    }
}
