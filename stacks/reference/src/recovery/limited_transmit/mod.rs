//! RFC 3042, section 2: new data on the first two duplicate ACKs.

pub(crate) mod faults;

use crate::tcb::{Ack, Phase, Tcb};
use crate::text::Plain;

pub(crate) struct LimitedTransmit {
    rules: &'static dyn Rules,
    sent: u64,
    /// The duplicates whose segments the pacer has held back.
    unanswered: u64,
}

impl LimitedTransmit {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, sent: 0, unanswered: 0 }
    }

    /// What it has sent since the last ACK of new data, in bytes. A short segment counts as a whole one.
    pub(crate) fn sent(&self) -> u64 {
        self.rules.not_to_be_halved(self)
    }

    pub(crate) fn on_ack(&mut self, ack: &Ack) {
        if ack.advances() {
            self.unanswered = 0;
            self.rules.start_anew(self);
        }
    }

    /// For an ACK that has led to no fast retransmit.
    pub(crate) fn send(&mut self, tcb: &mut Tcb, ack: &Ack) {
        let early_duplicate = tcb.phase == Phase::Open && ack.duplicate && tcb.duplicates.count <= 2;
        if early_duplicate && self.rules.is_news(tcb, ack) {
            self.unanswered += 1;
            self.resume(tcb);
        }
    }

    /// Call it after what cwnd allows has been sent, since that is not limited transmit's.
    pub(crate) fn resume(&mut self, tcb: &mut Tcb) {
        if tcb.phase != Phase::Open {
            self.unanswered = 0;
        }
        while self.unanswered > 0 && tcb.keeps_pace() {
            self.unanswered -= 1;
            self.rules.on_duplicate(self, tcb);
        }
    }
}

pub(crate) trait Rules: Plain {
    /// With SACK, a duplicate ACK must SACK something new.
    fn is_news(&self, tcb: &Tcb, ack: &Ack) -> bool {
        !tcb.agreed.sack || !ack.sacked.is_empty()
    }

    /// By how many segments the flight may exceed cwnd.
    fn allowance(&self) -> u64 {
        2
    }

    /// Each duplicate releases one segment, and cwnd stays as it is.
    fn on_duplicate(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        self.send_one(limited, tcb);
    }

    fn send_one(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        if tcb.flight() + tcb.mss <= tcb.cwnd + self.allowance() * tcb.mss && tcb.send_new() {
            limited.sent += tcb.mss;
        }
    }

    /// An ACK of new data ends the run of duplicates.
    fn start_anew(&self, limited: &mut LimitedTransmit) {
        limited.sent = 0;
    }

    /// RFC 5681, 3.2, step 2
    fn not_to_be_halved(&self, limited: &LimitedTransmit) -> u64 {
        limited.sent
    }
}
