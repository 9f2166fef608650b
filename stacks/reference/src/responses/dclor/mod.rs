//! DCLOR (Swami and Le), section 4: after a spurious timeout, trust only the ACKs of new data.

pub(crate) mod faults;

use super::Response;
use crate::tcb::{Ack, Outcome, Phase, Tcb};
use crate::text::Plain;

pub(crate) struct Dclor {
    rules: &'static dyn Rules,
    seen_sack: bool,
    /// As it was when the timeout came.
    usable: bool,
    waiting: Option<Waiting>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Waiting {
    ss_ptr: u64,
    pipe: u64,
    /// dclor_cntr, in bytes.
    sent: u64,
    tail_resent: bool,
}

impl Dclor {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, seen_sack: false, usable: false, waiting: None }
    }
}

impl Response for Dclor {
    fn on_timeout(&mut self, tcb: &Tcb) {
        (self.usable, self.waiting) = (self.rules.is_usable(self, tcb), None);
    }

    fn respond(&mut self, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        if !tcb.episode.by_timeout || !self.usable {
            return Outcome::Passed;
        }
        tcb.abandon_recovery();
        let n_rto = self.rules.n_rto(tcb);
        self.rules.restore_ssthresh(tcb);
        // Step 2
        let pipe = tcb.flight() + ack.acked;
        tcb.cwnd = tcb.mss * (pipe / tcb.mss).unbounded_shr(n_rto).max(self.rules.least_window());
        self.waiting = Some(Waiting { ss_ptr: tcb.episode.high, pipe, sent: 0, tail_resent: false });
        match self.on_ack(tcb, ack) {
            Outcome::Recovering => Outcome::Recovering,
            Outcome::Passed | Outcome::Settled => Outcome::Settled,
        }
    }

    fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        self.seen_sack |= ack.has_sack || ack.dsack.is_some();
        let Some(waiting) = self.waiting.take() else { return Outcome::Passed };
        let fresh =
            ack.sacked.iter().map(|sent| sent.range.start).filter(|start| *start >= waiting.ss_ptr).min();
        if let Some(left_edge) = fresh {
            // Step 5
            (tcb.cwnd, tcb.ssthresh) = (tcb.cwnd + tcb.mss, tcb.reduced(waiting.pipe));
            self.rules.recover_below(tcb, left_edge)
        } else if ack.number > waiting.ss_ptr || tcb.flight() == 0 {
            // Step 4
            tcb.cwnd += tcb.mss;
            Outcome::Settled
        } else {
            self.rules.on_stalled_ack(self, waiting, tcb, ack)
        }
    }

    fn is_waiting(&self) -> bool {
        self.waiting.is_some()
    }
}

pub(crate) trait Rules: Plain {
    /// Step 1: how many RTOs the stall has lasted.
    fn n_rto(&self, tcb: &Tcb) -> u32 {
        1 + ((tcb.clock.now - tcb.episode.started).as_nanos() / tcb.episode.rto.as_nanos()) as u32
    }

    /// Step 2, in segments.
    fn least_window(&self) -> u64 {
        2
    }

    /// Step 3: an ACK of data from before the timeout starts no recovery.
    fn on_stalled_ack(&self, dclor: &mut Dclor, mut waiting: Waiting, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        if tcb.next_new().is_none() {
            self.resend_tail(&mut waiting, tcb);
        } else if self.has_room(&waiting, tcb) && ack.delivered().next().is_some() && tcb.send_new() {
            waiting.sent += tcb.mss;
        }
        dclor.waiting = Some(waiting);
        Outcome::Settled
    }

    /// Step 3
    fn has_room(&self, waiting: &Waiting, tcb: &Tcb) -> bool {
        waiting.sent < tcb.cwnd
    }

    /// Step 3: without new data, the last segment is resent once.
    fn resend_tail(&self, waiting: &mut Waiting, tcb: &mut Tcb) {
        if !std::mem::replace(&mut waiting.tail_resent, true) {
            tcb.retransmit(tcb.max - 1);
        }
    }

    /// Step 4: a stall without a loss leaves ssthresh as it was.
    fn restore_ssthresh(&self, tcb: &mut Tcb) {
        tcb.ssthresh = tcb.episode.ssthresh;
    }

    /// Step 5: the holes below the SACK are lost.
    fn recover_below(&self, tcb: &mut Tcb, left_edge: u64) -> Outcome {
        (tcb.phase, tcb.recover, tcb.board.declared_lost_below) = (Phase::Fast, tcb.max, left_edge);
        tcb.retransmit(tcb.una);
        Outcome::Recovering
    }

    /// Section 6: the peer must have shown that it sends SACKs.
    fn is_usable(&self, dclor: &Dclor, _tcb: &Tcb) -> bool {
        dclor.seen_sack
    }
}
