//! Ways to read an ACK wrongly.

use std::ops::RangeInclusive;

use super::Rules;
use crate::packet::Segment;
use crate::rulebook::faults;
use crate::tcb::Tcb;
use crate::text::Text;

faults! {
    AckOfUnsentAccepted in input:
        "ack-of-unsent-accepted", "rfc9293/3.10.7.4-ack",
        "An ACK of unsent data acknowledges all that was sent";
    OldAckCountsAsDuplicate in input:
        "old-ack-counts-as-duplicate", "rfc5681/2-duplicate-ack", "Any ACK up to SND.UNA is a duplicate";
    FinCountsAsDuplicate in input:
        "fin-counts-as-duplicate", "rfc5681/2-duplicate-ack", "A segment with a FIN can be a duplicate ACK";
    AckCoversFin in input:
        "ack-covers-fin", "rfc9293/3.6-fin", "An ACK of all data is taken to cover the FIN";
    OldAckSetsWindow in input:
        "old-ack-sets-window", "rfc9293/3.10.7.4-window", "The window is taken from any ACK";
    OldAckResetsCount in input:
        "old-ack-resets-count", "rfc9293/3.10.7.4-old-ack", "An old ACK resets the count of duplicates";
    WindowNeverShrinks in input:
        "window-never-shrinks", "rfc9293/3.8.6-shrunk",
        "A smaller window is ignored while data is outstanding";
    SackBlocksDoNotWrap in input:
        "sack-blocks-do-not-wrap", "rfc9293/3.4-wrap",
        "SACK blocks are dropped if one seems to lie below the ACK by far";
    OnlyFirstBlock in input:
        "sack-only-first-block", "rfc6675/4-update", "Only the first SACK block is read";
    OvertakenWindowCounts in input:
        "overtaken-window-counts", "rfc9293/3.10.7.4-window", "SND.WL1 is not looked at";
}

impl Rules for AckOfUnsentAccepted {
    fn accept(&self, number: u64, acceptable: RangeInclusive<u64>) -> Option<u64> {
        Text.accept(number.min(*acceptable.end()), acceptable)
    }
}

impl Rules for OldAckCountsAsDuplicate {
    fn accept(&self, number: u64, acceptable: RangeInclusive<u64>) -> Option<u64> {
        Text.accept(number.max(*acceptable.start()), acceptable)
    }
}

impl Rules for FinCountsAsDuplicate {
    fn is_bare(&self, segment: &Segment) -> bool {
        segment.payload.is_empty()
    }
}

impl Rules for AckCoversFin {
    fn accept(&self, number: u64, acceptable: RangeInclusive<u64>) -> Option<u64> {
        Text.accept(number + u64::from(number + 1 == *acceptable.end()), acceptable)
    }
}

impl Rules for OldAckSetsWindow {
    fn pass_over(&self, tcb: &mut Tcb, window: u64) {
        tcb.rwnd = window;
    }
}

impl Rules for OldAckResetsCount {
    fn pass_over(&self, tcb: &mut Tcb, _window: u64) {
        tcb.duplicates.count = 0;
    }
}

impl Rules for WindowNeverShrinks {
    fn offered(&self, tcb: &Tcb, window: u64) -> u64 {
        if tcb.flight() > tcb.mss { window.max(tcb.rwnd) } else { window }
    }
}

impl Rules for SackBlocksDoNotWrap {
    fn blocks<'a>(&self, segment: &'a Segment) -> &'a [(u32, u32)] {
        let is_low = |(_, right): &(u32, u32)| *right < segment.ack / 2;
        if segment.sack.iter().any(is_low) { &[] } else { &segment.sack }
    }
}

impl Rules for OnlyFirstBlock {
    fn blocks<'a>(&self, segment: &'a Segment) -> &'a [(u32, u32)] {
        &segment.sack[..segment.sack.len().min(1)]
    }
}

impl Rules for OvertakenWindowCounts {
    fn updates_window(&self, _overtaken: bool) -> bool {
        true
    }
}
