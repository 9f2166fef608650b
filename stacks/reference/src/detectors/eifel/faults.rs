//! Ways to get Eifel detection wrong.

use super::{Eifel, Rules};
use crate::rulebook::faults;
use crate::tcb;
use crate::tcb::{Ack, Clock, Tcb};
use crate::text::Text;

faults! {
    VerdictNotReset in eifel:
        "eifel-verdict-not-reset", "rfc3522/step.1", "SpuriousRecovery stays set from the last recovery";
    TimestampOverwritten in eifel:
        "eifel-timestamp-overwritten", "rfc3522/step.2", "Each retransmission replaces RetransmitTS";
    DecidesOnDuplicate in eifel:
        "eifel-decides-on-duplicate", "rfc3522/step.3", "A duplicate ACK's echo is taken as evidence";
    DecidesOnAnyAck in eifel:
        "eifel-decides-on-any-ack", "rfc3522/step.3", "Later ACKs are tested too";
    EqualIsSpurious in eifel:
        "eifel-equal-is-spurious", "rfc3522/step.4", "The echo is compared with <= instead of <";
    MissingEchoIsOld in eifel:
        "eifel-missing-echo-is-old", "rfc3522/step.4", "Without timestamps, an echo of 0 counts as older";
    IgnoresDsack in eifel:
        "eifel-ignores-dsack", "rfc3522/step.5-dsack", "A DSACK on the ACK is not looked at";
    TrustsFullAck in eifel:
        "eifel-trusts-full-ack", "rfc3522/step.5-all-acked", "An ACK of everything needs no earlier DSACK";
    ForgetsEarlierDsack in eifel:
        "eifel-forgets-earlier-dsack", "rfc3522/step.5-seen-dsack", "An ACK of everything is never spurious";
    StoresOriginalTimestamp in eifel:
        "eifel-stores-original-timestamp", "rfc3522/step.6",
        "RetransmitTS is read before the segment is stamped anew";
    CompareDoesNotWrap in eifel:
        "eifel-compare-does-not-wrap", "rfc3522/step.6", "Timestamps are compared as plain integers";
    OnlyAfterTimeouts in eifel:
        "eifel-only-after-timeouts", "rfc3522/step.6", "A fast retransmit does not start the algorithm";
    SafeAcceptsOlder in eifel:
        "eifel-safe-accepts-older", "rfc3522/safe.4", "The safe variant still accepts any older echo";
    RestartsOnTimeout in eifel, tcb:
        "eifel-restarts-within-recovery", "rfc3522/3.2-once",
        "A timeout in fast recovery replaces RetransmitTS";
    KeepsProbeStamp in eifel:
        "eifel-keeps-probe-stamp", "rfc3522/step.2",
        "The timestamp of an earlier tail loss probe stays in RetransmitTS";
}

impl Rules for VerdictNotReset {
    fn reset(&self, _eifel: &mut Eifel) {}
}

impl Rules for TimestampOverwritten {
    fn retransmit_ts(&self, _first: u32, latest: u32) -> u32 {
        latest
    }
}

impl Rules for DecidesOnDuplicate {
    fn is_acceptable(&self, _ack: &Ack) -> bool {
        true
    }
}

impl Rules for DecidesOnAnyAck {
    fn decide(&self, eifel: &mut Eifel, tcb: &Tcb, ack: &Ack) {
        Text.decide(eifel, tcb, ack);
        eifel.waiting = true;
    }
}

impl Rules for EqualIsSpurious {
    fn is_older(&self, echo: u32, retransmit_ts: u32) -> bool {
        echo == retransmit_ts || Text.is_older(echo, retransmit_ts)
    }
}

impl Rules for MissingEchoIsOld {
    fn echoes_original(&self, eifel: &Eifel, ack: &Ack) -> bool {
        ack.tsecr.is_none() || Text.echoes_original(eifel, ack)
    }
}

impl Rules for IgnoresDsack {
    fn reports_duplicate(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for TrustsFullAck {
    fn rules_out_ack_loss(&self, _eifel: &Eifel, _tcb: &Tcb, _ack: &Ack) -> bool {
        true
    }
}

impl Rules for ForgetsEarlierDsack {
    fn rules_out_ack_loss(&self, _eifel: &Eifel, tcb: &Tcb, ack: &Ack) -> bool {
        ack.number < tcb.max
    }
}

impl Rules for StoresOriginalTimestamp {
    fn stamp(&self, eifel: &mut Eifel, _clock: &Clock) {
        eifel.retransmit_ts = eifel.original_ts;
    }
}

impl Rules for CompareDoesNotWrap {
    fn is_older(&self, echo: u32, retransmit_ts: u32) -> bool {
        echo < retransmit_ts
    }
}

impl Rules for OnlyAfterTimeouts {
    fn start(&self, eifel: &mut Eifel, tcb: &Tcb) {
        Text.start(eifel, tcb);
        eifel.waiting = tcb.episode.by_timeout;
    }
}

impl Rules for SafeAcceptsOlder {
    fn echoes_original(&self, eifel: &Eifel, ack: &Ack) -> bool {
        ack.tsecr.is_some_and(|echo| self.is_older(echo, eifel.retransmit_ts))
    }
}

impl Rules for RestartsOnTimeout {
    fn retransmit_ts(&self, _first: u32, latest: u32) -> u32 {
        latest
    }
}

impl tcb::Rules for RestartsOnTimeout {
    fn save(&self, tcb: &mut Tcb, present: tcb::Episode) {
        tcb.episode = present;
    }
}

impl Rules for KeepsProbeStamp {
    fn stamp(&self, eifel: &mut Eifel, clock: &Clock) {
        eifel.retransmit_ts = self.retransmit_ts(eifel.retransmit_ts, clock.tsval());
    }

    fn retransmit_ts(&self, first: u32, latest: u32) -> u32 {
        if first == 0 { latest } else { first }
    }

    fn decide(&self, eifel: &mut Eifel, tcb: &Tcb, ack: &Ack) {
        Text.decide(eifel, tcb, ack);
        eifel.retransmit_ts = 0;
    }
}
