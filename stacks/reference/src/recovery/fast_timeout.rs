//! The fast timeout algorithm (Ludwig), section 2.1: the timer won a race with fast retransmit.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;
use crate::timers::Estimate;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "fast-timeout-saves-after-reduction",
        "fast-timeout/step.1",
        "cwnd_prev is the window of one segment",
    ),
    fault(
        "fast-timeout-forgets-duplicates",
        "fast-timeout/step.2",
        "The timeout resets the count of duplicate ACKs",
    ),
    fault(
        "fast-timeout-survives-new-ack",
        "fast-timeout/step.3",
        "An acceptable ACK does not end the algorithm",
    ),
    fault("fast-timeout-retransmits-again", "fast-timeout/step.4", "The fast retransmit is not suppressed"),
    fault("fast-timeout-keeps-srtt", "fast-timeout/step.5-srtt", "SRTT is not doubled"),
    fault("fast-timeout-keeps-timer", "fast-timeout/step.5-restart", "The timer is not restarted"),
    fault("fast-timeout-does-not-halve", "fast-timeout/step.6", "ssthresh becomes cwnd_prev"),
];

impl Sender {
    /// Step 1 is the episode. Without this mechanism a timeout starts the count anew.
    pub(super) fn fast_timeout_on_timeout(&mut self) {
        if !self.has(Mechanism::FastTimeout) || self.faulty("fast-timeout-forgets-duplicates") {
            self.recovery.dupacks = 0;
        }
    }

    pub(crate) fn fast_timeout_on_ack(&mut self, ack: &Ack) -> bool {
        let episode = &self.recovery.episode;
        // Steps 2 and 3
        let waiting: bool =
            episode.by_timeout && (self.una == episode.una || self.faulty("fast-timeout-survives-new-ack"));
        let third: bool = self.is_duplicate(ack) && self.recovery.dupacks == self.dup_thresh();
        if !(self.has(Mechanism::FastTimeout) && self.recovery.phase == Phase::Timeout && waiting && third) {
            return false;
        }
        let cwnd_prev: u64 =
            if self.faulty("fast-timeout-saves-after-reduction") { self.cwnd } else { episode.flight };
        // Step 4
        self.nxt = self.max;
        if self.faulty("fast-timeout-retransmits-again") {
            self.retransmit(self.una);
        }
        // Step 5
        if let Some(estimate) = self.timers.estimate.filter(|_| !self.faulty("fast-timeout-keeps-srtt")) {
            self.set_estimate(Estimate { srtt: 2 * estimate.srtt, ..estimate });
        }
        if !self.faulty("fast-timeout-keeps-timer") {
            self.restart_timer();
        }
        // Step 6. SACK recovery counts the pipe, and so needs no inflated window.
        self.ssthresh =
            if self.faulty("fast-timeout-does-not-halve") { cwnd_prev } else { self.half(cwnd_prev) };
        self.cwnd = self.ssthresh + if self.recovers_by_sack() { 0 } else { self.dup_thresh() * self.mss };
        self.recovery.phase = Phase::Fast;
        self.begin_sack_recovery();
        self.stand_down_detectors();
        true
    }
}
