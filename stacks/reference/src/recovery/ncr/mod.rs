//! RFC 4653, section 3: TCP-NCR, Careful and Aggressive.

pub(crate) mod faults;

use super::sack::SackRecovery;
use crate::tcb::{Ack, Phase, Tcb};
use crate::text::Plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variant {
    Careful,
    Aggressive,
}

/// What NCR wants done about an ACK.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Next {
    /// The ACK is not NCR's.
    Pass,
    Nothing,
    /// T.3: send what cwnd allows, and then call [`Ncr::after_termination`].
    Send,
    /// 3.4: a fast retransmit that halves this flight.
    Retransmit {
        flight: u64,
    },
}

pub(crate) struct Ncr {
    rules: &'static dyn Rules,
    variant: Variant,
    /// In Extended Limited Transmit.
    waiting: bool,
    /// Whether an ACK with SACK has come since the last advancing one without.
    spent: bool,
    flight_prev: u64,
    skipped: u64,
    /// Whether the pacer has cut E.5 short.
    interrupted: bool,
}

impl Ncr {
    /// `None` if the text rules it out.
    pub(crate) fn new(rules: &'static dyn Rules, variant: Variant, nagle: bool) -> Option<Self> {
        rules.is_allowed(nagle).then_some(Self {
            rules,
            variant,
            waiting: false,
            spent: false,
            flight_prev: 0,
            skipped: 0,
            interrupted: false,
        })
    }

    /// Meanwhile it alone sends.
    pub(crate) fn is_waiting(&self) -> bool {
        self.waiting
    }

    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, sack: &SackRecovery, ack: &Ack) -> Next {
        self.spent &= !self.rules.rearms(ack);
        if !tcb.recovers_by_sack() || tcb.phase != Phase::Open {
            return Next::Pass;
        }
        match (self.waiting, ack.has_sack) {
            (true, _) if ack.advances() => self.terminate(tcb),
            (true, true) => self.extended_limited_transmit(tcb, sack),
            (true, false) => Next::Nothing,
            (false, true) if !self.spent => {
                // I.1
                self.flight_prev = tcb.flight();
                self.initialise(tcb);
                self.extended_limited_transmit(tcb, sack)
            }
            (false, _) => Next::Pass,
        }
    }

    /// T.4
    pub(crate) fn after_termination(&mut self, tcb: &mut Tcb, sack: &SackRecovery, ack: &Ack) -> Next {
        if !self.rules.starts_again(ack) {
            return Next::Nothing;
        }
        self.initialise(tcb);
        self.extended_limited_transmit(tcb, sack)
    }

    /// Goes on where the pacer has interrupted it.
    pub(crate) fn resume(&mut self, tcb: &mut Tcb) {
        if self.waiting && self.interrupted {
            self.fill_pipe(tcb);
        }
    }

    /// A timeout, or the end of SACK recovery.
    pub(crate) fn reset(&mut self, tcb: &mut Tcb) {
        (self.waiting, tcb.duplicates.raised_threshold) = (false, None);
    }

    /// 3.1
    fn initialise(&mut self, tcb: &mut Tcb) {
        (self.waiting, self.spent) = (true, true);
        self.rules.reset_skipped(self);
        self.set_dup_thresh(tcb);
    }

    /// I.3
    fn set_dup_thresh(&self, tcb: &mut Tcb) {
        let (numerator, denominator) = self.rules.lt_f(self.variant);
        let share = (numerator * tcb.flight()).div_ceil(denominator * tcb.mss);
        tcb.duplicates.raised_threshold = Some(share.max(self.rules.least_dup_thresh()));
    }

    /// 3.2
    fn terminate(&mut self, tcb: &mut Tcb) -> Next {
        self.reset(tcb);
        self.rules.set_cwnd(self, tcb);
        self.rules.set_ssthresh(self, tcb);
        Next::Send
    }

    /// 3.3
    fn extended_limited_transmit(&mut self, tcb: &mut Tcb, sack: &SackRecovery) -> Next {
        if sack.shows_loss(tcb) {
            self.waiting = false;
            self.rules.hold_dup_thresh(tcb);
            return Next::Retransmit { flight: self.rules.flight_to_halve(self, tcb) };
        }
        self.fill_pipe(tcb);
        Next::Nothing
    }

    /// E.1 to E.6
    fn fill_pipe(&mut self, tcb: &mut Tcb) {
        let mut pipe = self.rules.set_pipe(self, tcb);
        self.rules.send_all(self, tcb, &mut pipe);
        self.rules.update_dup_thresh(self, tcb);
    }

    /// E.2 to E.4. Returns whether it sent a segment.
    fn send_one(&mut self, tcb: &mut Tcb, pipe: &mut u64) -> bool {
        let ready = self.rules.has_room(self, tcb, *pipe) && tcb.next_new().is_some();
        self.interrupted = ready && !tcb.keeps_pace();
        let sent = ready && !self.interrupted && tcb.send_new();
        if sent {
            self.rules.raise_pipe(tcb, pipe);
            self.rules.raise_skipped(self, tcb);
        }
        sent
    }
}

pub(crate) trait Rules: Plain {
    /// Section 3: only with Nagle's algorithm.
    fn is_allowed(&self, nagle: bool) -> bool {
        nagle
    }

    /// I.2
    fn reset_skipped(&self, ncr: &mut Ncr) {
        ncr.skipped = 0;
    }

    /// I.3: LT_F, as a fraction.
    fn lt_f(&self, variant: Variant) -> (u64, u64) {
        match variant {
            Variant::Careful => (2, 3),
            Variant::Aggressive => (1, 2),
        }
    }

    /// I.3
    fn least_dup_thresh(&self) -> u64 {
        3
    }

    /// T.1
    fn set_cwnd(&self, ncr: &Ncr, tcb: &mut Tcb) {
        tcb.cwnd = ncr.flight_prev.min(tcb.flight() + tcb.mss);
    }

    /// T.2
    fn set_ssthresh(&self, ncr: &Ncr, tcb: &mut Tcb) {
        tcb.ssthresh = ncr.flight_prev;
    }

    /// T.4
    fn starts_again(&self, ack: &Ack) -> bool {
        ack.has_sack
    }

    /// E.1
    fn set_pipe(&self, _ncr: &mut Ncr, tcb: &Tcb) -> u64 {
        tcb.board.pipe(tcb.duplicates.threshold())
    }

    /// E.2, equation 1
    fn has_room(&self, ncr: &Ncr, tcb: &Tcb, pipe: u64) -> bool {
        pipe + ncr.skipped + tcb.mss <= ncr.flight_prev
    }

    /// E.3
    fn raise_pipe(&self, tcb: &Tcb, pipe: &mut u64) {
        *pipe += tcb.mss;
    }

    /// E.4
    fn raise_skipped(&self, ncr: &mut Ncr, tcb: &Tcb) {
        if ncr.variant == Variant::Careful {
            ncr.skipped += tcb.mss;
        }
    }

    /// E.5
    fn send_all(&self, ncr: &mut Ncr, tcb: &mut Tcb, pipe: &mut u64) {
        while ncr.send_one(tcb, pipe) {}
    }

    /// E.6
    fn update_dup_thresh(&self, ncr: &Ncr, tcb: &mut Tcb) {
        ncr.set_dup_thresh(tcb);
    }

    /// 3.4
    fn flight_to_halve(&self, ncr: &Ncr, _tcb: &Tcb) -> u64 {
        ncr.flight_prev
    }

    /// 3.1
    fn rearms(&self, ack: &Ack) -> bool {
        ack.advances() && !ack.has_sack
    }

    /// 3.4
    fn hold_dup_thresh(&self, _tcb: &mut Tcb) {}
}
