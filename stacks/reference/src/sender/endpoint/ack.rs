//! An ACK's way through the mechanisms.

use std::time::Duration;

use super::Endpoint;
use crate::detectors::{self};
use crate::recovery::ncr::Next;
use crate::sender::assembly::Recovery;
use crate::tcb::{Ack, Outcome, Phase};

impl Endpoint {
    pub(super) fn on_ack(&mut self, ack: &Ack) {
        self.time(ack);
        let by_sack = self.tcb.recovers_by_sack();
        let duplicate = self.tcb.duplicates.on_ack(ack, by_sack);
        if let Some(limited_transmit) = &mut self.recovery.limited_transmit {
            limited_transmit.on_ack(ack);
        }
        let may_grow =
            self.recovery.validation.as_mut().is_none_or(|validation| validation.on_ack(&self.tcb, ack));
        let cwnd: u64 = self.tcb.cwnd;
        if self.recovery.ecn.on_ack(&mut self.tcb, ack) {
            self.recovery.reno.on_congestion(&self.tcb, cwnd, false);
        }
        if let Some(prr) = &mut self.recovery.prr {
            prr.before_ack(&self.tcb);
        }

        // A mechanism that returns true has set the window for this ACK, and nothing else may.
        let settled = self.continue_response(ack)
            || self.observe(ack)
            || self.probe(ack)
            || (duplicate && self.fast_timeout())
            || self.ncr(ack);
        if !settled {
            self.recover(ack, may_grow);
        }
        if let Some(rack) = &mut self.recovery.rack {
            rack.on_ack(&self.tcb, ack);
        }
        self.detect_by_time();
        if !settled {
            self.look_for_loss(ack, duplicate);
        }
        if let Some(prr) = &mut self.recovery.prr {
            prr.on_ack(&mut self.tcb, ack);
        }
        self.review_probe(ack);
        self.flush();
        let finding = detectors::consult(&mut self.detectors.in_hindsight, &mut self.tcb, ack);
        self.act_on(finding, ack);
        self.output();
    }

    fn time(&mut self, ack: &Ack) {
        if let Some(rtt) = self.timer.measure(&self.tcb, ack) {
            self.on_rtt(rtt);
        }
        if let Some(response) = &mut self.response {
            response.adapt_timer(&self.tcb, &mut self.timer, ack);
        }
        self.timer.on_ack(&self.tcb, ack);
    }

    pub(super) fn on_rtt(&mut self, rtt: Duration) {
        self.tcb.rtt.on_sample(rtt);
        self.detectors.all().for_each(|detector| detector.on_rtt(rtt));
        if let Some(rack) = &mut self.recovery.rack {
            rack.on_rtt(self.tcb.clock.now, rtt);
        }
        if let Some(probe) = &mut self.loss_probe {
            probe.on_rtt();
        }
    }

    fn review_probe(&mut self, ack: &Ack) {
        let held = self.is_held();
        let Some(probe) = &mut self.loss_probe else { return };
        let cwnd: u64 = self.tcb.cwnd;
        if probe.on_ack(&mut self.tcb, ack) {
            self.recovery.reno.on_congestion(&self.tcb, cwnd, false);
            self.timer.estimator().on_cycle_end(&self.tcb);
            self.recovery.ecn.on_reduction(&self.tcb);
        }
        if held {
            probe.cancel();
        }
    }

    fn continue_response(&mut self, ack: &Ack) -> bool {
        let Some(response) = &mut self.response else { return false };
        let outcome = response.on_ack(&mut self.tcb, ack);
        self.settles(outcome)
    }

    fn observe(&mut self, ack: &Ack) -> bool {
        let finding = detectors::consult(&mut self.detectors.observers, &mut self.tcb, ack);
        self.tcb.episode.acceptable_acks += u32::from(ack.advances());
        self.tcb.phase != Phase::Open && self.act_on(finding, ack)
    }

    fn probe(&mut self, ack: &Ack) -> bool {
        let finding = detectors::consult(self.detectors.prober.as_mut_slice(), &mut self.tcb, ack);
        self.act_on(finding, ack)
    }

    fn fast_timeout(&mut self) -> bool {
        let Some(fast_timeout) = &self.recovery.fast_timeout else { return false };
        let outcome = fast_timeout.on_duplicate(&mut self.tcb, &mut self.timer);
        self.settles_recovery(outcome)
    }

    fn ncr(&mut self, ack: &Ack) -> bool {
        let Some(ncr) = &mut self.recovery.ncr else { return false };
        let mut next = ncr.on_ack(&mut self.tcb, &self.recovery.sack, ack);
        if next == Next::Send {
            self.output();
            let Recovery { ncr, sack, .. } = &mut self.recovery;
            next = ncr.as_mut().map_or(next, |ncr| ncr.after_termination(&mut self.tcb, sack, ack));
        }
        if let Next::Retransmit { flight } = next {
            self.fast_retransmit(flight);
        }
        next != Next::Pass
    }

    /// What an ACK does when no optional mechanism has taken it over.
    fn recover(&mut self, ack: &Ack, may_grow: bool) {
        let Recovery { reno, new_reno, sack, .. } = &mut self.recovery;
        if sack.is_running(&self.tcb) {
            self.recover_by_sack(ack);
        } else if new_reno
            .as_ref()
            .is_none_or(|new_reno| new_reno.on_ack(&mut self.tcb, ack) == Outcome::Passed)
        {
            reno.on_ack(&mut self.tcb, ack, may_grow);
        }
    }

    fn recover_by_sack(&mut self, ack: &Ack) {
        let resent = self.recovery.lrd.as_mut().and_then(|lrd| lrd.on_ack(&mut self.tcb, ack));
        if resent == Some(self.tcb.una) {
            self.flush();
            self.timer.on_fast_retransmit(&self.tcb.clock);
        }
        self.recovery.sack.on_ack(&mut self.tcb);
        if let Some(ncr) = self.recovery.ncr.as_mut().filter(|_| self.tcb.phase == Phase::Open) {
            ncr.reset(&mut self.tcb);
        }
    }

    fn look_for_loss(&mut self, ack: &Ack, duplicate: bool) {
        if duplicate && self.tcb.phase != Phase::Fast && self.head_seems_lost() {
            self.fast_retransmit(self.flight_to_halve());
        } else if let Some(limited_transmit) = &mut self.recovery.limited_transmit {
            limited_transmit.send(&mut self.tcb, ack);
        }
    }

    fn head_seems_lost(&self) -> bool {
        let Recovery { reno, new_reno, sack, early_retransmit, .. } = &self.recovery;
        let is_early = early_retransmit.as_ref().is_some_and(|early| early.shows_loss(&self.tcb));
        if self.tcb.recovers_by_sack() {
            return sack.shows_loss(&self.tcb) || is_early;
        }
        (reno.shows_loss(&self.tcb) || is_early)
            && new_reno.as_ref().is_none_or(|new_reno| new_reno.may_fast_retransmit(&self.tcb))
    }
}
