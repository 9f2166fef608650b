//! Ways to get a small or closed window wrong.

use std::ops::Range;
use std::time::Duration;

use super::Rules;
use crate::input;
use crate::recovery::reno;
use crate::rulebook::faults;
use crate::tcb::{Ack, Tcb};
use crate::text::Text;
use crate::timers::rfc6298;

faults! {
    NoWindowProbe in persist:
        "no-window-probe", "rfc9293/3.8.6.1-probe", "A closed window is never probed";
    ProbesDoNotBackOff in persist:
        "probes-do-not-back-off", "rfc9293/3.8.6.1-backoff", "Window probes come at a fixed interval";
    ProbeWithoutWait in input:
        "data-probe-without-wait", "rfc9293/3.8.6.1-first", "A closed window gets a byte at once";
    NoProbeAfterShrinking in rfc6298:
        "no-probe-after-shrinking", "rfc9293/3.8.6.1-probe",
        "With data outstanding, a closed window gets neither a probe nor a retransmission";
    AnsweredProbesCount in rfc6298:
        "answered-probes-count", "rfc9293/3.8.6.1-probe",
        "Probes count toward giving up, although they are answered";
    SmallWindowStalls in reno:
        "small-window-stalls", "rfc9293/3.8.6.2.1-send", "It waits for ever for room for a whole segment";
    NoProbeAfterClose in persist:
        "no-probe-after-close", "rfc9293/3.8.6.1-probe", "A close ends the probing";
}

impl Rules for NoWindowProbe {
    fn is_stuck(&self, _tcb: &Tcb) -> bool {
        false
    }
}

impl Rules for ProbesDoNotBackOff {
    fn next_wait(&self, waited: Duration) -> Duration {
        waited
    }
}

impl input::Rules for ProbeWithoutWait {
    fn offered(&self, _tcb: &Tcb, window: u64) -> u64 {
        window.max(1)
    }
}

impl rfc6298::Rules for NoProbeAfterShrinking {
    fn resend(&self, tcb: &mut Tcb) {
        if tcb.rwnd > 0 {
            Text.resend(tcb);
        }
    }
}

impl rfc6298::Rules for AnsweredProbesCount {
    fn shows_life(&self, _tcb: &Tcb, ack: &Ack) -> bool {
        ack.advances()
    }
}

impl reno::Rules for SmallWindowStalls {
    fn fits(&self, tcb: &Tcb, new: Range<u64>, room: u64) -> bool {
        (tcb.rwnd >= tcb.mss || new.end >= tcb.data_end()) && Text.fits(tcb, new, room)
    }
}

impl Rules for NoProbeAfterClose {
    fn is_stuck(&self, tcb: &Tcb) -> bool {
        Text.is_stuck(tcb) && !tcb.buffer.closing
    }
}
