//! Ways to get CUBIC wrong.

use std::time::Duration;

use super::{Cubic, Rules};
use crate::recovery::reno;
use crate::rulebook::faults;
use crate::tcb::{self, Control, Tcb};
use crate::text::Text;

faults! {
    ForgetsPeak in cubic:
        "cubic-forgets-peak", "rfc9438/4.4", "The function starts flat after each loss";
    KeepsTooMuch in tcb:
        "cubic-keeps-too-much", "rfc9438/4.6-beta", "A loss leaves 0.8 of the flight";
    Halves in tcb:
        "cubic-halves", "rfc9438/4.6-beta", "A loss leaves half of the flight";
    FromUnusedWindow in reno:
        "cubic-from-unused-window", "rfc9438/4.6-unused",
        "The decrease starts from a cwnd that has grown while it was not used";
    TimeoutHalves in reno:
        "cubic-timeout-halves", "rfc9438/4.8-ssthresh", "A timeout halves ssthresh, as in Reno";
    PeakOutlivesTimeout in cubic:
        "cubic-peak-outlives-timeout", "rfc9438/4.8-flat",
        "After a timeout the window races back to its old peak";
    CountsIdleTime in cubic:
        "cubic-counts-idle-time", "rfc9438/4.2-idle", "Idle time moves the function on";
    RestoresTooMuch in cubic:
        "cubic-restores-too-much", "rfc9438/4.9.2-no-more", "The undo doubles the reduced window";
    RestoresLate in cubic:
        "cubic-restores-late", "rfc9438/4.9.2-late",
        "A late undo takes back what the window has gained since";
    UndoesToSlowStart in cubic:
        "cubic-undoes-to-slow-start", "rfc9438/4.9.2-no-more", "The undo lifts ssthresh altogether";
}

impl Rules for ForgetsPeak {
    fn w_max(&self, _cubic: &Cubic, _cwnd: f64, _by_timeout: bool) -> Option<f64> {
        None
    }
}

impl tcb::Rules for KeepsTooMuch {
    fn kept_percent(&self, control: Control) -> u64 {
        if control == Control::Cubic { 80 } else { tcb::Rules::kept_percent(&Text, control) }
    }
}

impl tcb::Rules for Halves {
    fn kept_percent(&self, control: Control) -> u64 {
        if control == Control::Cubic { 50 } else { tcb::Rules::kept_percent(&Text, control) }
    }
}

impl reno::Rules for FromUnusedWindow {
    fn ssthresh_after_duplicates(&self, tcb: &Tcb, _flight: u64) -> u64 {
        tcb.reduced(tcb.cwnd)
    }
}

impl reno::Rules for TimeoutHalves {
    fn ssthresh_after_timeout(&self, tcb: &Tcb) -> u64 {
        (tcb.flight() / 2).max(2 * tcb.mss)
    }
}

impl Rules for PeakOutlivesTimeout {
    fn w_max(&self, _cubic: &Cubic, cwnd: f64, _by_timeout: bool) -> Option<f64> {
        Some(cwnd)
    }
}

impl Rules for CountsIdleTime {
    fn time_in_use(&self, passed: Duration, _rtt: Duration) -> Duration {
        passed
    }
}

impl Rules for RestoresTooMuch {
    fn restored(&self, tcb: &Tcb) -> u64 {
        2 * tcb.cwnd
    }
}

impl Rules for RestoresLate {
    fn may_restore(&self, _tcb: &Tcb) -> bool {
        true
    }
}

impl Rules for UndoesToSlowStart {
    fn restored_ssthresh(&self, _tcb: &Tcb) -> u64 {
        u64::from(u32::MAX)
    }
}
