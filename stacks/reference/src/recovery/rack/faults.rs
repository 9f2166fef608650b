//! Ways to get RACK wrong.

use std::time::Duration;

use super::{Rack, Rules};
use crate::rulebook::faults;
use crate::tcb::{Ack, Sent, Tcb};

faults! {
    TwoRoundTrips in rack:
        "rack-waits-two-rtts", "rfc8985/6.2-lost", "A segment is lost only after two round trips";
    TinyWindow in rack:
        "rack-tiny-window", "rfc8985/6.2-window", "The reordering window is an eighth of the round trip";
    NoTimer in rack:
        "rack-no-timer", "rfc8985/6.2-timer", "Losses are looked for only when an ACK comes";
    MarksLater in rack:
        "rack-marks-later-segments", "rfc8985/6.2-earlier",
        "Segments sent after the delivered one are marked too";
    OpenInRecovery in rack:
        "rack-window-in-recovery", "rfc8985/6.2-recovery", "The window stays open in a recovery";
    BlindToReordering in rack:
        "rack-blind-to-reordering", "rfc8985/6.2-reordering",
        "Three SACKs start a recovery even after reordering";
    AlwaysReordered in rack:
        "rack-always-reordered", "rfc8985/6.2-three",
        "Any delivery counts as reordering, so three SACKs never suffice";
    NeverWidens in rack:
        "rack-never-widens", "rfc8985/6.2-dsack", "A DSACK leaves the window as it is";
    WidensOnEach in rack:
        "rack-widens-on-each-dsack", "rfc8985/6.2-round", "Each DSACK of a round trip widens the window";
    Unbounded in rack:
        "rack-unbounded", "rfc8985/6.2-bound", "The window grows beyond SRTT";
    StaysWide in rack:
        "rack-stays-wide", "rfc8985/6.2-persist", "A widened window never narrows again";
    NarrowsAtOnce in rack:
        "rack-narrows-at-once", "rfc8985/6.2-persist", "A widened window lasts for two recoveries";
    TrustsQuickAck in rack:
        "rack-trusts-quick-ack", "rfc8985/6.2-ambiguous",
        "An ACK that comes too soon for a retransmission is taken for its own";
    IgnoresEcho in rack:
        "rack-ignores-echo", "rfc8985/6.2-echo",
        "An ACK that echoes the original is taken for that of the retransmission";
    MissesLostRepair in rack:
        "rack-lost-repair-stays", "rfc8985/6.2-resent", "A lost retransmission waits for the timeout";
    ReducesOnce in rack:
        "rack-reduces-once", "rfc8985/3.4-twice", "A lost retransmission leaves the window as it is";
    MarksAllOnTimeout in rack:
        "rack-timeout-marks-all", "rfc8985/6.3-young", "A timeout marks even what has only just left";
    MarksNoneOnTimeout in rack:
        "rack-timeout-marks-none", "rfc8985/6.3-old", "A timeout marks only the oldest segment";
}

impl Rules for TwoRoundTrips {
    fn rtt(&self, rack: &Rack) -> Duration {
        2 * rack.rtt
    }
}

impl Rules for TinyWindow {
    fn step(&self, min_rtt: Duration) -> Duration {
        min_rtt / 8
    }
}

impl Rules for NoTimer {
    fn has_timer(&self) -> bool {
        false
    }
}

impl Rules for MarksLater {
    fn was_sent_before(&self, sent: &Sent, delivered: u64) -> bool {
        sent.order < delivered + 3
    }
}

impl Rules for OpenInRecovery {
    fn closes(&self, recovering: bool, at_threshold: bool) -> bool {
        at_threshold && !recovering
    }
}

impl Rules for BlindToReordering {
    fn shows_reordering(&self, _sent: &Sent, _fack: u64) -> bool {
        false
    }
}

impl Rules for AlwaysReordered {
    fn shows_reordering(&self, _sent: &Sent, _fack: u64) -> bool {
        true
    }
}

impl Rules for NeverWidens {
    fn widens(&self, _is_new_round: bool, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for WidensOnEach {
    fn widens(&self, _is_new_round: bool, ack: &Ack) -> bool {
        ack.dsack.is_some()
    }
}

impl Rules for Unbounded {
    fn bounded(&self, window: Duration, _srtt: Duration) -> Duration {
        window
    }
}

impl Rules for StaysWide {
    fn persist(&self) -> u32 {
        u32::MAX
    }
}

impl Rules for NarrowsAtOnce {
    fn persist(&self) -> u32 {
        2
    }
}

impl Rules for TrustsQuickAck {
    fn is_too_soon(&self, _rtt: Duration, _min_rtt: Duration) -> bool {
        false
    }
}

impl Rules for IgnoresEcho {
    fn echoes_earlier_copy(&self, _tcb: &Tcb, _ack: &Ack, _sent: &Sent) -> bool {
        false
    }
}

impl Rules for MissesLostRepair {
    fn watches_repairs(&self) -> bool {
        false
    }
}

impl Rules for ReducesOnce {
    fn reduce_again(&self, _tcb: &mut Tcb) {}
}

impl Rules for MarksAllOnTimeout {
    fn spares(&self, _age: Duration, _wait: Duration) -> bool {
        false
    }
}

impl Rules for MarksNoneOnTimeout {
    fn spares(&self, _age: Duration, _wait: Duration) -> bool {
        true
    }
}
