//! Ways to get the tail loss probe wrong.

use std::time::Duration;

use super::{LossProbe, Rules};
use crate::recovery::rack;
use crate::rulebook::faults;
use crate::tcb::{Ack, Sent, Tcb};
use crate::text::Text;

faults! {
    OneRoundTrip in loss_probe:
        "tlp-too-soon", "rfc8985/7.2-pto", "The probe comes after one and a half round trips";
    ThreeRoundTrips in loss_probe:
        "tlp-too-late", "rfc8985/7.2-pto", "The probe comes after three round trips";
    Uncapped in loss_probe:
        "tlp-after-the-rto", "rfc8985/7.2-rto", "The probe timer may run longer than the RTO";
    InRecovery in loss_probe:
        "tlp-in-recovery", "rfc8985/7.2-recovery", "Probes are sent in a recovery too";
    AckKeepsTimer in loss_probe:
        "tlp-ack-keeps-timer", "rfc8985/7.2-restart", "An ACK of new data does not restart the probe timer";
    DataKeepsTimer in loss_probe:
        "tlp-data-keeps-timer", "rfc8985/7.2-restart", "New data does not restart the probe timer";
    NotAfterDisorder in loss_probe:
        "tlp-not-after-disorder", "rfc8985/7.2-schedule",
        "The ACK that closes a gap does not start the probe timer";
    SeveralProbes in loss_probe:
        "tlp-several-probes", "rfc8985/7.3-one", "A second probe may follow one that is unanswered";
    SeveralNewProbes in loss_probe:
        "tlp-several-new-probes", "rfc8985/7.3-one", "A probe with new data does not count as in flight";
    WithoutSample in loss_probe:
        "tlp-without-sample", "rfc8985/7.3-sample", "A probe needs no sample since the last";
    NeverNew in loss_probe:
        "tlp-never-new", "rfc8985/7.3-new", "The last segment is resent although there is new data";
    TwoNew in loss_probe:
        "tlp-two-segments", "rfc8985/7.3-segment", "A probe has two new segments";
    ResendsOldest in loss_probe:
        "tlp-resends-oldest", "rfc8985/7.3-last", "The probe repeats the oldest segment";
    KeepsOldTimer in loss_probe:
        "tlp-keeps-old-timer", "rfc8985/7.3-rearm", "The probe does not restart the retransmission timer";
    ProbeSackIgnored in rack:
        "tlp-sack-marks-nothing", "rfc8985/7.4.1", "The SACK of a probe marks nothing as lost";
    RepairIsFree in loss_probe:
        "tlp-repair-is-free", "rfc8985/7.4.2-loss",
        "A loss that the probe has repaired leaves the window as it is";
    DsackIgnored in loss_probe:
        "tlp-ignores-dsack", "rfc8985/7.4.2-no-loss",
        "The window falls although a DSACK shows both copies to have come";
    DuplicateIgnored in loss_probe:
        "tlp-ignores-duplicate", "rfc8985/7.4.2-no-loss",
        "The window falls although a duplicate ACK shows both copies to have come";
}

impl Rules for OneRoundTrip {
    fn pto(&self, tcb: &Tcb) -> Duration {
        Text.pto(tcb) * 3 / 4
    }
}

impl Rules for ThreeRoundTrips {
    fn pto(&self, tcb: &Tcb) -> Duration {
        Text.pto(tcb) * 3 / 2
    }
}

impl Rules for Uncapped {
    fn capped(&self, expiry: Duration, _rto_expiry: Duration) -> Duration {
        expiry
    }
}

impl Rules for InRecovery {
    fn is_undisturbed(&self, _tcb: &Tcb, _no_hole: bool) -> bool {
        true
    }
}

impl Rules for AckKeepsTimer {
    fn restarts_on(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for DataKeepsTimer {
    fn restarts_on_data(&self) -> bool {
        false
    }
}

impl Rules for NotAfterDisorder {
    fn restarts_on(&self, ack: &Ack) -> bool {
        ack.advances() && ack.covered.iter().all(|sent| !sent.sacked)
    }
}

impl Rules for SeveralProbes {
    fn may_send(&self, probe: &LossProbe) -> bool {
        probe.sampled
    }
}

impl Rules for SeveralNewProbes {
    fn may_send(&self, probe: &LossProbe) -> bool {
        probe.sampled && probe.outstanding.is_none_or(|last| !last.is_retrans)
    }
}

impl Rules for WithoutSample {
    fn may_send(&self, probe: &LossProbe) -> bool {
        probe.outstanding.is_none()
    }
}

impl Rules for NeverNew {
    fn send_new(&self, _tcb: &mut Tcb) -> bool {
        false
    }
}

impl Rules for TwoNew {
    fn send_new(&self, tcb: &mut Tcb) -> bool {
        tcb.probe_with_new() | tcb.probe_with_new()
    }
}

impl Rules for ResendsOldest {
    fn resend(&self, _probe: &LossProbe, tcb: &mut Tcb) {
        tcb.probe_with_old(tcb.una);
    }
}

impl Rules for KeepsOldTimer {
    fn rearms(&self) -> bool {
        false
    }
}

impl rack::Rules for ProbeSackIgnored {
    fn echoes_earlier_copy(&self, _tcb: &Tcb, _ack: &Ack, sent: &Sent) -> bool {
        sent.probed
    }
}

impl Rules for RepairIsFree {
    fn takes_for_loss(&self, _needless: bool) -> bool {
        false
    }
}

impl Rules for DsackIgnored {
    fn is_reported(&self, _ack: &Ack, _end_seq: u64) -> bool {
        false
    }
}

impl Rules for DuplicateIgnored {
    fn is_bare_duplicate(&self, _ack: &Ack) -> bool {
        false
    }
}
