//! The start of a loss recovery, and taking one back.

use super::Endpoint;
use crate::detectors::Finding;
use crate::recovery::prr::Prr;
use crate::responses::fallback::{self, Fallback};
use crate::tcb::{Ack, Outcome, Phase};

impl Endpoint {
    fn on_loss(&mut self, by_timeout: bool) {
        // What was sent before the loss must not be taken for part of its recovery.
        self.flush();
        self.tcb.forget_owed();
        if let Some(probe) = &mut self.loss_probe {
            probe.reset();
        }
        if let Some(rack) = &mut self.recovery.rack {
            rack.on_loss();
        }
        self.detectors.all().for_each(|detector| detector.on_loss(&self.tcb, by_timeout));
        self.tcb.save_episode(by_timeout, self.timer.estimate(), self.timer.rto_without_backoff());
        if self.tcb.phase == Phase::Open || by_timeout {
            self.recovery.reno.on_congestion(&self.tcb, self.tcb.cwnd, by_timeout);
        }
        if self.tcb.phase == Phase::Open {
            self.timer.estimator().on_cycle_end(&self.tcb);
            self.detectors.all().for_each(|detector| detector.arm(&self.tcb));
        }
        self.recovery.ecn.on_reduction(&self.tcb);
    }

    /// RACK, unless a mechanism's text says what is lost: NCR's raised DupThresh lasts through its recovery.
    pub(super) fn detect_by_time(&mut self) {
        let yields = self.is_held()
            || self.tcb.duplicates.raised_threshold.is_some()
            || self.tcb.phase == Phase::Timeout;
        let Some(rack) = self.recovery.rack.as_mut().filter(|_| self.tcb.recovers_by_sack()) else { return };
        if yields {
            rack.stand_by(&mut self.tcb);
            if self.tcb.phase == Phase::Timeout {
                rack.resend_spared(&mut self.tcb);
            }
        } else if rack.detect_loss(&mut self.tcb) {
            self.fast_retransmit(self.flight_to_halve());
        }
    }

    /// RFC 5681, 3.2: limited transmit's segments do not count. Short ones may seem more than the flight.
    pub(super) fn flight_to_halve(&self) -> u64 {
        let limited = self.recovery.limited_transmit.as_ref().map_or(0, |limited| limited.sent());
        self.tcb.flight().saturating_sub(limited)
    }

    pub(super) fn fast_retransmit(&mut self, flight: u64) {
        self.on_loss(false);
        let sent_before: u64 = self.tcb.bytes_sent;
        self.recovery.reno.fast_retransmit(&mut self.tcb, flight);
        self.on_fast_recovery();
        self.flush();
        self.timer.on_fast_retransmit(&self.tcb.clock);
        // Within a recovery RACK may wait less for the other holes.
        self.detect_by_time();
        if let Some(prr) = &mut self.recovery.prr {
            prr.begin(&mut self.tcb, sent_before);
        }
    }

    fn on_fast_recovery(&mut self) {
        self.recovery.sack.begin(&mut self.tcb);
        if let Some(lrd) = &mut self.recovery.lrd {
            lrd.begin();
        }
    }

    pub(super) fn recover_from_timeout(&mut self, first: bool) {
        self.on_loss(true);
        if let Some(ncr) = &mut self.recovery.ncr {
            ncr.reset(&mut self.tcb);
        }
        if let Some(response) = &mut self.response {
            response.on_timeout(&self.tcb);
        }
        let duplicates = self.tcb.duplicates.count;
        self.recovery.reno.on_timeout(&mut self.tcb, first);
        if let Some(fast_timeout) = &self.recovery.fast_timeout {
            fast_timeout.after_timeout(&mut self.tcb, duplicates);
        }
        self.recovery.sack.on_timeout(&mut self.tcb);
        self.recovery.prr.iter_mut().for_each(Prr::on_timeout);
        if let Some(rack) = self.recovery.rack.as_ref().filter(|_| self.tcb.recovers_by_sack()) {
            rack.on_timeout(&mut self.tcb);
        }
    }

    /// Returns whether the window is set for this ACK.
    pub(super) fn act_on(&mut self, finding: Finding, ack: &Ack) -> bool {
        match finding {
            Finding::Nothing => false,
            Finding::Settled => true,
            Finding::Spurious(fallback) => self.respond(ack, fallback),
            Finding::Undone => {
                self.found_spurious = true;
                true
            }
            Finding::Late => {
                self.respond_late(ack);
                false
            }
        }
    }

    fn respond(&mut self, ack: &Ack, fallback: Fallback) -> bool {
        self.found_spurious = true;
        if self.tcb.episode.by_timeout {
            self.timer.estimator().on_spurious_timeout();
        }
        let outcome = match self.response.as_mut().map(|response| response.respond(&mut self.tcb, ack)) {
            None | Some(Outcome::Passed) => fallback.respond(&mut self.tcb),
            Some(outcome) => outcome,
        };
        self.settles_recovery(outcome)
    }

    fn respond_late(&mut self, ack: &Ack) {
        if self.tcb.episode.undone {
            return;
        }
        (self.found_spurious, self.tcb.episode.undone) = (true, true);
        let outcome = self.response.as_mut().map(|response| response.respond_late(&mut self.tcb, ack));
        match (outcome, &mut self.recovery.reno.cubic) {
            (None | Some(Outcome::Passed), Some(cubic)) if !self.tcb.episode.by_timeout => {
                cubic.undo(&mut self.tcb)
            }
            (None | Some(Outcome::Passed), _) => fallback::respond_late(&mut self.tcb),
            _ => {}
        }
    }

    pub(super) fn settles(&mut self, outcome: Outcome) -> bool {
        if outcome == Outcome::Recovering {
            self.on_fast_recovery();
        }
        outcome != Outcome::Passed
    }

    /// For an outcome that also leaves the detectors nothing to find out.
    pub(super) fn settles_recovery(&mut self, outcome: Outcome) -> bool {
        if outcome != Outcome::Passed {
            self.detectors.all().for_each(|detector| detector.stand_down());
        }
        self.settles(outcome)
    }
}
