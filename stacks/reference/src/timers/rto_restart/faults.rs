//! Ways to get RTO restart wrong.

use std::time::Duration;

use super::Rules;
use crate::rulebook::faults;
use crate::tcb::Tcb;

faults! {
    Always in rto_restart:
        "rtor-always", "rfc7765/4-many", "The timer is shortened with any number of segments";
    OffByOne in rto_restart:
        "rtor-at-four", "rfc7765/4-rrthresh", "The timer is shortened with four segments too";
    IgnoresUnsent in rto_restart:
        "rtor-ignores-unsent", "rfc7765/4-unsent", "Unsent segments are not counted";
    FromLatest in rto_restart:
        "rtor-from-latest", "rfc7765/4-earliest", "The age is that of the latest segment";
    NeverShortened in rto_restart:
        "rtor-never", "rfc7765/4-restart",
        "The threshold is one segment, so the timer is never shortened";
}

impl Rules for Always {
    fn rrthresh(&self) -> u64 {
        u64::MAX
    }
}

impl Rules for OffByOne {
    fn rrthresh(&self) -> u64 {
        5
    }
}

impl Rules for IgnoresUnsent {
    fn unsent(&self, _tcb: &Tcb) -> u64 {
        0
    }
}

impl Rules for FromLatest {
    fn sent_at(&self, tcb: &Tcb) -> Option<Duration> {
        Some(tcb.last_sent)
    }
}

impl Rules for NeverShortened {
    fn rrthresh(&self) -> u64 {
        1
    }
}
