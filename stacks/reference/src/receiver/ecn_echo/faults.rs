//! Ways to get ECN-Echo wrong.

use super::Rules;
use crate::packet::{CWR, Segment};
use crate::rulebook::faults;

faults! {
    MarkIgnored in ecn_echo:
        "ece-never", "rfc3168/6.1.3-echo", "A mark is not echoed";
    EchoedOnce in ecn_echo:
        "ece-once", "rfc3168/6.1.3-until", "A mark is echoed on one ACK only";
    CwrIgnored in ecn_echo:
        "ece-for-ever", "rfc3168/6.1.3-stop", "CWR does not end the echo";
    BareCwrIgnored in ecn_echo:
        "ece-ignores-bare-cwr", "rfc3168/6.1.3-stop", "CWR counts only on a segment with data";
    CwrWins in ecn_echo:
        "ece-lost-to-cwr", "rfc3168/6.1.3-echo", "CWR clears the mark of its own segment";
    StrayMarks in ecn_echo:
        "ece-from-stray", "rfc3168/6.1.5-window", "A mark outside the window is echoed";
}

impl Rules for MarkIgnored {
    fn next(&self, on: bool, _marked: bool, _confirmed: bool) -> bool {
        on
    }
}

impl Rules for EchoedOnce {
    fn persists(&self) -> bool {
        false
    }
}

impl Rules for CwrIgnored {
    fn next(&self, on: bool, marked: bool, _confirmed: bool) -> bool {
        on || marked
    }
}

impl Rules for BareCwrIgnored {
    fn confirms(&self, segment: &Segment) -> bool {
        segment.has(CWR) && !segment.payload.is_empty()
    }
}

impl Rules for CwrWins {
    fn next(&self, on: bool, marked: bool, confirmed: bool) -> bool {
        (on || marked) && !confirmed
    }
}

impl Rules for StrayMarks {
    fn heeds_strays(&self) -> bool {
        true
    }
}
