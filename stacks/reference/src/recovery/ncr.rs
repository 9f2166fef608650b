//! RFC 4653, section 3: TCP-NCR, Careful and Aggressive.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("ncr-with-nagle-off", "rfc4653/3-nagle", "NCR stays on when Nagle's algorithm is off"),
    fault("ncr-saves-flight-on-each-sack", "rfc4653/I.1", "FlightSizePrev is saved again on each SACK"),
    fault("ncr-skipped-not-reset", "rfc4653/I.2", "Skipped carries over to the next round"),
    fault("ncr-factors-swapped", "rfc4653/I.3", "Careful uses 1/2 and Aggressive 2/3"),
    fault("ncr-no-floor", "rfc4653/I.3", "DupThresh may fall below 3"),
    fault("ncr-threshold-stays-three", "rfc4653/I.3", "The loss test still uses a DupThresh of 3"),
    fault("ncr-pipe-with-old-threshold", "rfc4653/E.1", "SetPipe uses a DupThresh of 3"),
    fault("ncr-strict-comparison", "rfc4653/E.2", "Equation 1 has < for <="),
    fault("ncr-sends-nothing", "rfc4653/E.2", "The congestion window still blocks the new segments"),
    fault("ncr-pipe-not-raised", "rfc4653/E.3", "A segment that is sent is not added to the pipe"),
    fault("ncr-careful-never-skips", "rfc4653/E.4", "Careful does not raise Skipped"),
    fault("ncr-one-segment-per-ack", "rfc4653/E.5", "There is no loop back to E.2"),
    fault("ncr-threshold-not-updated", "rfc4653/E.6", "DupThresh keeps its first value"),
    fault("ncr-bursts-at-the-end", "rfc4653/T.1", "cwnd goes straight back to FlightSizePrev"),
    fault("ncr-ssthresh-not-set", "rfc4653/T.2", "ssthresh keeps its old value"),
    fault("ncr-does-not-restart", "rfc4653/T.4", "An advancing ACK with a SACK ends NCR until the next hole"),
    fault("ncr-halves-present-flight", "rfc4653/3.4", "The window becomes half of FlightSize"),
];

#[derive(Debug, Default)]
pub(super) struct Ncr {
    /// In Extended Limited Transmit.
    waiting: bool,
    /// Whether an ACK with SACK has come since the last advancing one without.
    spent: bool,
    flight_prev: u64,
    skipped: u64,
    dup_thresh: Option<u64>,
}

impl Sender {
    pub(crate) fn ncr_is_waiting(&self) -> bool {
        self.recovery.ncr.waiting
    }

    pub(super) fn ncr_dup_thresh(&self) -> Option<u64> {
        self.recovery.ncr.dup_thresh.filter(|_| !self.faulty("ncr-threshold-stays-three"))
    }

    pub(crate) fn ncr_on_ack(&mut self, ack: &Ack) -> bool {
        let usable: bool =
            self.recovers_by_sack() && (self.config.nagle || self.faulty("ncr-with-nagle-off"));
        if !self.has(Mechanism::Ncr) || !usable {
            return false;
        }
        self.recovery.ncr.spent &= ack.has_sack || !ack.advances();
        if self.recovery.phase != Phase::Open {
            return false;
        }
        if self.ncr_is_waiting() && ack.advances() {
            self.terminate();
            // T.4
            if !ack.has_sack || self.faulty("ncr-does-not-restart") {
                return true;
            }
            self.initialise();
        } else if !self.ncr_is_waiting() {
            if !ack.has_sack || self.recovery.ncr.spent {
                return false;
            }
            // I.1
            self.recovery.ncr.flight_prev = self.flight();
            self.initialise();
        }
        if ack.has_sack {
            self.extended_limited_transmit();
        }
        true
    }

    /// I.2 and I.3
    fn initialise(&mut self) {
        (self.recovery.ncr.waiting, self.recovery.ncr.spent) = (true, true);
        if !self.faulty("ncr-skipped-not-reset") {
            self.recovery.ncr.skipped = 0;
        }
        self.set_dup_thresh();
    }

    fn set_dup_thresh(&mut self) {
        let careful: bool = self.has(Mechanism::NcrCareful) != self.faulty("ncr-factors-swapped");
        let (numerator, denominator): (u64, u64) = if careful { (2, 3) } else { (1, 2) };
        let share: u64 = (numerator * self.flight()).div_ceil(denominator * self.mss);
        self.recovery.ncr.dup_thresh = Some(share.max(if self.faulty("ncr-no-floor") { 1 } else { 3 }));
    }

    fn extended_limited_transmit(&mut self) {
        // 3.4
        if self.head_seems_lost() {
            self.recovery.ncr.waiting = false;
            return self.fast_retransmit(if self.faulty("ncr-halves-present-flight") {
                self.flight()
            } else {
                self.recovery.ncr.flight_prev
            });
        }
        if self.faulty("ncr-saves-flight-on-each-sack") {
            self.recovery.ncr.flight_prev = self.flight();
        }
        // E.1
        let mut pipe: u64 =
            self.board.pipe(if self.faulty("ncr-pipe-with-old-threshold") { 3 } else { self.dup_thresh() });
        let margin: u64 = self.mss + u64::from(self.faulty("ncr-strict-comparison"));
        // E.2
        while pipe + self.recovery.ncr.skipped + margin <= self.recovery.ncr.flight_prev
            && !self.faulty("ncr-sends-nothing")
            && self.send_new()
        {
            // E.3
            pipe += self.mss * u64::from(!self.faulty("ncr-pipe-not-raised"));
            // E.4
            self.recovery.ncr.skipped += self.mss
                * u64::from(self.has(Mechanism::NcrCareful) && !self.faulty("ncr-careful-never-skips"));
            // E.5
            if self.faulty("ncr-one-segment-per-ack") {
                break;
            }
        }
        // E.6
        if !self.faulty("ncr-threshold-not-updated") {
            self.set_dup_thresh();
        }
    }

    fn terminate(&mut self) {
        let flight_prev: u64 = self.recovery.ncr.flight_prev;
        (self.recovery.ncr.waiting, self.recovery.ncr.dup_thresh) = (false, None);
        // T.1
        self.cwnd = if self.faulty("ncr-bursts-at-the-end") {
            flight_prev
        } else {
            flight_prev.min(self.flight() + self.mss)
        };
        // T.2
        if !self.faulty("ncr-ssthresh-not-set") {
            self.ssthresh = flight_prev;
        }
        // T.3
        self.output();
    }

    pub(super) fn ncr_on_recovery_end(&mut self) {
        self.recovery.ncr.dup_thresh = None;
    }

    pub(super) fn ncr_on_timeout(&mut self) {
        (self.recovery.ncr.waiting, self.recovery.ncr.dup_thresh) = (false, None);
    }
}
