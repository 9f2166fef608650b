//! RFC 6582, section 3.2: partial ACKs keep fast recovery going.
//!
//! Every partial ACK restarts the timer, as any ACK of new data does. That keeps a retransmission
//! from timing out early.

pub(crate) mod faults;

use crate::tcb::{Ack, Outcome, Phase, Tcb};
use crate::text::Plain;

pub(crate) struct NewReno {
    rules: &'static dyn Rules,
}

impl NewReno {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules }
    }

    pub(crate) fn may_fast_retransmit(&self, tcb: &Tcb) -> bool {
        self.rules.covers_more_than_recover(tcb)
    }

    /// Any other than a partial ACK is left to Reno.
    pub(crate) fn on_ack(&self, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        let partial = tcb.phase == Phase::Fast && ack.advances() && self.rules.falls_short(tcb);
        if partial { self.rules.on_partial_ack(tcb, ack) } else { Outcome::Passed }
    }
}

pub(crate) trait Rules: Plain {
    /// Step 2
    fn covers_more_than_recover(&self, tcb: &Tcb) -> bool {
        tcb.una > tcb.recover
    }

    /// Step 3: resend, deflate, and stay in fast recovery.
    fn on_partial_ack(&self, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        self.resend(tcb);
        self.deflate(tcb, ack);
        Outcome::Settled
    }

    fn resend(&self, tcb: &mut Tcb) {
        tcb.retransmit(tcb.una);
    }

    fn deflate(&self, tcb: &mut Tcb, ack: &Ack) {
        tcb.cwnd = tcb.cwnd.saturating_sub(ack.acked) + if ack.acked >= tcb.mss { tcb.mss } else { 0 };
    }

    /// Step 3: whether the ACK is a partial one.
    fn falls_short(&self, tcb: &Tcb) -> bool {
        tcb.una < tcb.recover
    }
}
