//! RFC 6675: loss recovery from the SACK scoreboard.

pub(crate) mod faults;

use crate::tcb::{Phase, Sent, Tcb};
use crate::text::Plain;

pub(crate) struct SackRecovery {
    rules: &'static dyn Rules,
    /// RescueRxt.
    rescue: u64,
}

impl SackRecovery {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, rescue: 0 }
    }

    pub(crate) fn is_running(&self, tcb: &Tcb) -> bool {
        tcb.recovers_by_sack() && tcb.phase == Phase::Fast
    }

    /// Section 5, steps 1 and 2.
    pub(crate) fn shows_loss(&self, tcb: &Tcb) -> bool {
        self.rules.may_begin(tcb) && (self.rules.has_enough_duplicates(tcb) || self.rules.head_is_lost(tcb))
    }

    /// Step 4.3
    pub(crate) fn begin(&mut self, tcb: &mut Tcb) {
        tcb.board.segments.iter_mut().for_each(|sent| sent.repaired = sent.range.start == tcb.una);
        self.rescue = tcb.board.segments.front().map_or(0, |head| head.range.end);
    }

    pub(crate) fn on_ack(&self, tcb: &mut Tcb) {
        self.rules.on_ack(tcb);
    }

    /// Step C
    pub(crate) fn send(&mut self, tcb: &mut Tcb) {
        while self.rules.pipe(tcb) + tcb.mss <= tcb.cwnd && tcb.keeps_pace() && self.send_next_seg(tcb) {}
    }

    pub(crate) fn on_timeout(&self, tcb: &mut Tcb) {
        tcb.board.segments.iter_mut().for_each(|sent| (sent.repaired, sent.lost) = (false, false));
        self.rules.forget_sacks(tcb);
    }

    /// Section 4, NextSeg. Returns whether it sent something.
    fn send_next_seg(&mut self, tcb: &mut Tcb) -> bool {
        let lost_below = tcb.board.lost_below(tcb.duplicates.threshold()).max(tcb.board.declared_lost_below);
        let fack = tcb.board.fack().unwrap_or(0);
        // Rules 1 to 4
        self.repair_below(tcb, lost_below)
            || self.repair_marked(tcb)
            || self.rules.send_new(tcb)
            || (self.rules.takes_last_holes() && self.repair_below(tcb, fack))
            || self.rules.rescue(self, tcb)
    }

    fn repair_below(&self, tcb: &mut Tcb, limit: u64) -> bool {
        self.rules.next_hole(tcb, limit).map(|at| Self::repair(tcb, at)).is_some()
    }

    /// Rule 1, for what RACK has found lost.
    fn repair_marked(&self, tcb: &mut Tcb) -> bool {
        let marked = tcb.board.segments.iter().position(|sent| sent.lost && self.rules.needs_repair(sent));
        marked.map(|at| Self::repair(tcb, at)).is_some()
    }

    fn repair(tcb: &mut Tcb, at: usize) {
        tcb.board.segments[at].repaired = true;
        tcb.retransmit(tcb.board.segments[at].range.start);
    }
}

pub(crate) trait Rules: Plain {
    /// NextSeg, rules 1 and 3: the index of the lowest hole below `limit`.
    fn next_hole(&self, tcb: &Tcb, limit: u64) -> Option<usize> {
        tcb.board.segments.iter().position(|sent| sent.range.start < limit && self.needs_repair(sent))
    }

    fn needs_repair(&self, sent: &Sent) -> bool {
        !sent.sacked && !sent.repaired
    }

    /// NextSeg, rule 4. Returns whether it sent something.
    fn rescue(&self, sack: &mut SackRecovery, tcb: &mut Tcb) -> bool {
        let highest = tcb.board.holes().next_back().filter(|sent| tcb.una > sack.rescue && !sent.repaired);
        let Some(seq) = highest.map(|sent| sent.range.start) else { return false };
        sack.rescue = tcb.recover;
        tcb.retransmit(seq);
        true
    }

    /// Section 5, step 2
    fn head_is_lost(&self, tcb: &Tcb) -> bool {
        tcb.una < tcb.board.lost_below(tcb.duplicates.threshold())
    }

    /// Step A. The scoreboard has done step B.
    fn on_ack(&self, tcb: &mut Tcb) {
        if tcb.una >= tcb.recover {
            tcb.phase = Phase::Open;
            tcb.board.segments.iter_mut().for_each(|sent| sent.repaired = false);
        }
    }

    /// RFC 2018, section 8: the receiver may have thrown away what it SACKed.
    fn forget_sacks(&self, tcb: &mut Tcb) {
        tcb.board.segments.iter_mut().for_each(|sent| sent.sacked = false);
    }

    /// 5.1: no recovery starts within that of a timeout.
    fn may_begin(&self, tcb: &Tcb) -> bool {
        tcb.phase == Phase::Open
    }

    /// Section 5, step 1
    fn has_enough_duplicates(&self, tcb: &Tcb) -> bool {
        tcb.duplicates.count >= tcb.duplicates.threshold()
    }

    /// SetPipe
    fn pipe(&self, tcb: &Tcb) -> u64 {
        tcb.board.pipe(tcb.duplicates.threshold())
    }

    /// NextSeg, rule 2
    fn send_new(&self, tcb: &mut Tcb) -> bool {
        tcb.send_new()
    }

    /// NextSeg, rule 3
    fn takes_last_holes(&self) -> bool {
        true
    }
}
