//! The fast timeout algorithm (Ludwig), section 2.1: the timer won a race with fast retransmit.

pub(crate) mod faults;

use crate::tcb::{Clock, Estimate, Outcome, Phase, Tcb};
use crate::text::Plain;
use crate::timers::rfc6298::Timer;

pub(crate) struct FastTimeout {
    rules: &'static dyn Rules,
}

impl FastTimeout {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules }
    }

    /// `duplicates` is the count from before the timeout.
    pub(crate) fn after_timeout(&self, tcb: &mut Tcb, duplicates: u64) {
        self.rules.go_on_counting(tcb, duplicates);
    }

    pub(crate) fn on_duplicate(&self, tcb: &mut Tcb, timer: &mut Timer) -> Outcome {
        let dup_thresh = tcb.duplicates.threshold();
        let running = tcb.phase == Phase::Timeout && tcb.episode.by_timeout && !self.rules.has_ended(tcb);
        if !running || tcb.duplicates.count != dup_thresh {
            return Outcome::Passed;
        }
        let cwnd_prev = self.rules.cwnd_prev(tcb);
        self.rules.resume(tcb);
        self.rules.double_srtt(timer, &tcb.clock);
        self.rules.restart(timer, &tcb.clock);
        // Step 6. SACK recovery counts the pipe, and so needs no inflated window.
        tcb.ssthresh = self.rules.ssthresh(tcb, cwnd_prev);
        tcb.cwnd = tcb.ssthresh + if tcb.recovers_by_sack() { 0 } else { dup_thresh * tcb.mss };
        tcb.phase = Phase::Fast;
        Outcome::Recovering
    }
}

pub(crate) trait Rules: Plain {
    /// Step 1: the episode has saved it.
    fn cwnd_prev(&self, tcb: &Tcb) -> u64 {
        tcb.episode.flight
    }

    /// Step 2
    fn go_on_counting(&self, tcb: &mut Tcb, duplicates: u64) {
        tcb.duplicates.count = duplicates;
    }

    /// Step 3: an acceptable ACK ends the algorithm.
    fn has_ended(&self, tcb: &Tcb) -> bool {
        tcb.una != tcb.episode.una
    }

    /// Step 4: no fast retransmit, and no going back.
    fn resume(&self, tcb: &mut Tcb) {
        tcb.nxt = tcb.max;
    }

    /// Step 5
    fn double_srtt(&self, timer: &mut Timer, clock: &Clock) {
        if let Some(estimate) = timer.estimate() {
            timer.set_estimate(clock, Estimate { srtt: 2 * estimate.srtt, ..estimate });
        }
    }

    /// Step 5
    fn restart(&self, timer: &mut Timer, clock: &Clock) {
        timer.restart(clock);
    }

    /// Step 6
    fn ssthresh(&self, tcb: &Tcb, cwnd_prev: u64) -> u64 {
        tcb.reduced(cwnd_prev)
    }
}
