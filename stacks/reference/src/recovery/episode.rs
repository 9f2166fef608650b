//! What is remembered from the start of a loss recovery, for whoever may want to take it back.

use std::time::Duration;

use super::Phase;
use crate::sender::Sender;
use crate::timers::Estimate;

#[derive(Clone, Debug, Default)]
pub(crate) struct Episode {
    pub by_timeout: bool,
    pub started: Duration,
    /// The state before any reduction.
    pub flight: u64,
    pub cwnd: u64,
    pub ssthresh: u64,
    pub estimate: Option<Estimate>,
    pub rto: Duration,
    /// SND.UNA and SND.MAX at the start.
    pub una: u64,
    pub high: u64,
    /// How often the segment at `una` has been resent.
    pub head_retransmissions: u32,
    /// Acceptable ACKs so far, not counting the one being handled.
    pub acceptable_acks: u32,
    /// Whether it has been found spurious.
    pub undone: bool,
}

impl Sender {
    /// The state to save now.
    pub(crate) fn snapshot(&self, by_timeout: bool) -> Episode {
        Episode {
            by_timeout,
            started: self.now,
            flight: self.flight(),
            cwnd: self.cwnd,
            ssthresh: self.ssthresh,
            estimate: self.timers.estimate,
            rto: self.timers.base_rto,
            una: self.una,
            high: self.max,
            ..Episode::default()
        }
    }

    /// Call it before the windows are reduced. Within a recovery it starts no new one.
    pub(super) fn begin_recovery(&mut self, by_timeout: bool) {
        if self.recovery.phase == Phase::Open {
            self.recovery.episode = self.snapshot(by_timeout);
            self.eifel_timer_on_cycle_end();
            self.arm_detectors();
        }
        (self.recovery.avoidance_credit, self.recovery.send_cwr) = (0, self.connection.ecn);
        self.recovery.reduced_until = self.max;
    }

    /// Leaves a recovery that was not needed, and goes on with new data.
    pub(crate) fn abandon_recovery(&mut self) {
        (self.recovery.phase, self.recovery.episode.undone) = (Phase::Open, true);
        if !self.faulty("response-keeps-going-back") && !self.faulty("3g-goes-back-after-spike") {
            self.nxt = self.max;
        }
        // No needless retransmissions are on their way, so duplicate ACKs will mean a loss.
        if !self.faulty("response-keeps-recover") {
            self.recovery.recover = 0;
        }
        self.stand_down_detectors();
    }
}
