//! Ways to get NewReno wrong.

use super::Rules;
use crate::recovery::reno;
use crate::rulebook::faults;
use crate::tcb::{Ack, Outcome, Phase, Tcb};
use crate::text::Text;
use crate::timers::rfc6298::{self, Timer};

faults! {
    IgnoresRecover in new_reno:
        "new-reno-ignores-recover", "rfc6582/3.2-recover",
        "Duplicate ACKs after a timeout start a fast retransmit";
    PartialAckResendsNothing in new_reno:
        "new-reno-partial-ack-resends-nothing", "rfc6582/3.2-partial",
        "A partial ACK only adjusts the window";
    PartialAckEndsRecovery in new_reno:
        "new-reno-partial-ack-ends-recovery", "rfc6582/3.2-stay",
        "The first partial ACK resends, but ends the recovery";
    NoPartialDeflation in new_reno:
        "new-reno-no-partial-deflation", "rfc6582/3.2-deflate", "A partial ACK leaves the window inflated";
    TimerNotReset in rfc6298:
        "new-reno-timer-not-reset", "rfc6582/3.2-timer", "A partial ACK does not restart the timer";
    FullAckIsPartial in new_reno:
        "new-reno-full-ack-is-partial", "rfc6582/3.2-full", "An ACK must pass `recover` to end the recovery";
    NothingAddedBack in new_reno:
        "new-reno-nothing-added-back", "rfc6582/3.2-add-back",
        "A partial ACK deflates the window by all that it covers";
    TimeoutKeepsRecover in reno:
        "new-reno-timeout-keeps-recover", "rfc6582/3.2-timeout",
        "A timeout in fast recovery leaves `recover` where it was";
    AlwaysAddsBack in new_reno:
        "new-reno-always-adds-back", "rfc6582/3.2-deflate", "A partial ACK of any size adds a segment back";
    DeflationUnderflows in new_reno:
        "new-reno-deflation-underflows", "rfc6582/3.2-deflate", "Deflating by more than cwnd wraps around";
}

impl Rules for IgnoresRecover {
    fn covers_more_than_recover(&self, _tcb: &Tcb) -> bool {
        true
    }
}

impl Rules for PartialAckResendsNothing {
    fn resend(&self, _tcb: &mut Tcb) {}
}

impl Rules for PartialAckEndsRecovery {
    fn on_partial_ack(&self, tcb: &mut Tcb, ack: &Ack) -> Outcome {
        Text.on_partial_ack(tcb, ack);
        Outcome::Passed
    }
}

impl Rules for NoPartialDeflation {
    fn deflate(&self, _tcb: &mut Tcb, _ack: &Ack) {}
}

impl rfc6298::Rules for TimerNotReset {
    fn on_some_acknowledged(&self, timer: &mut Timer, tcb: &Tcb) {
        if tcb.phase != Phase::Fast || tcb.una >= tcb.recover {
            Text.on_some_acknowledged(timer, tcb);
        }
    }
}

impl Rules for FullAckIsPartial {
    fn falls_short(&self, tcb: &Tcb) -> bool {
        tcb.una <= tcb.recover && tcb.flight() > 0
    }
}

impl Rules for NothingAddedBack {
    fn deflate(&self, tcb: &mut Tcb, ack: &Ack) {
        tcb.cwnd = tcb.cwnd.saturating_sub(ack.acked);
    }
}

impl reno::Rules for TimeoutKeepsRecover {
    fn begin_timeout_recovery(&self, tcb: &mut Tcb) {
        (tcb.phase, tcb.recover) =
            (Phase::Timeout, if tcb.phase == Phase::Fast { tcb.recover } else { tcb.max });
    }
}

impl Rules for AlwaysAddsBack {
    fn deflate(&self, tcb: &mut Tcb, ack: &Ack) {
        tcb.cwnd = tcb.cwnd.saturating_sub(ack.acked) + tcb.mss;
    }
}

impl Rules for DeflationUnderflows {
    fn deflate(&self, tcb: &mut Tcb, ack: &Ack) {
        tcb.cwnd = u64::from(tcb.cwnd.wrapping_sub(ack.acked) as u32) + tcb.mss;
    }
}
