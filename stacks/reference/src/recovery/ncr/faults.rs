//! Ways to get TCP-NCR wrong.

use super::{Ncr, Rules, Variant};
use crate::rulebook::faults;
use crate::tcb::{Ack, Tcb, duplicates};
use crate::text::Text;

faults! {
    WithNagleOff in ncr:
        "ncr-with-nagle-off", "rfc4653/3-nagle", "NCR stays on when Nagle's algorithm is off";
    SavesFlightOnEachSack in ncr:
        "ncr-saves-flight-on-each-sack", "rfc4653/I.1", "FlightSizePrev is saved again on each SACK";
    SkippedNotReset in ncr:
        "ncr-skipped-not-reset", "rfc4653/I.2", "Skipped carries over to the next round";
    FactorsSwapped in ncr:
        "ncr-factors-swapped", "rfc4653/I.3", "Careful uses 1/2 and Aggressive 2/3";
    NoFloor in ncr:
        "ncr-no-floor", "rfc4653/I.3", "DupThresh may fall below 3";
    ThresholdStaysThree in duplicates:
        "ncr-threshold-stays-three", "rfc4653/I.3", "The loss test still uses a DupThresh of 3";
    PipeWithOldThreshold in ncr:
        "ncr-pipe-with-old-threshold", "rfc4653/E.1", "SetPipe uses a DupThresh of 3";
    StrictComparison in ncr:
        "ncr-strict-comparison", "rfc4653/E.2", "Equation 1 has < for <=";
    SendsNothing in ncr:
        "ncr-sends-nothing", "rfc4653/E.2", "The congestion window still blocks the new segments";
    PipeNotRaised in ncr:
        "ncr-pipe-not-raised", "rfc4653/E.3", "A segment that is sent is not added to the pipe";
    CarefulNeverSkips in ncr:
        "ncr-careful-never-skips", "rfc4653/E.4", "Careful does not raise Skipped";
    OneSegmentPerAck in ncr:
        "ncr-one-segment-per-ack", "rfc4653/E.5", "There is no loop back to E.2";
    ThresholdNotUpdated in ncr:
        "ncr-threshold-not-updated", "rfc4653/E.6", "DupThresh keeps its first value";
    BurstsAtTheEnd in ncr:
        "ncr-bursts-at-the-end", "rfc4653/T.1", "cwnd goes straight back to FlightSizePrev";
    SsthreshNotSet in ncr:
        "ncr-ssthresh-not-set", "rfc4653/T.2", "ssthresh keeps its old value";
    DoesNotRestart in ncr:
        "ncr-does-not-restart", "rfc4653/T.4", "An advancing ACK with a SACK ends NCR until the next hole";
    HalvesPresentFlight in ncr:
        "ncr-halves-present-flight", "rfc4653/3.4", "The window becomes half of FlightSize";
    OnlyOnce in ncr:
        "ncr-only-once", "rfc4653/3.1-again", "It waits out only the first reordering";
    ThresholdFallsInRecovery in ncr:
        "ncr-threshold-falls-in-recovery", "rfc4653/3.4-constant",
        "DupThresh returns to 3 when the recovery starts";
}

impl Rules for WithNagleOff {
    fn is_allowed(&self, _nagle: bool) -> bool {
        true
    }
}

impl Rules for SavesFlightOnEachSack {
    fn set_pipe(&self, ncr: &mut Ncr, tcb: &Tcb) -> u64 {
        ncr.flight_prev = tcb.flight();
        Text.set_pipe(ncr, tcb)
    }
}

impl Rules for SkippedNotReset {
    fn reset_skipped(&self, _ncr: &mut Ncr) {}
}

impl Rules for FactorsSwapped {
    fn lt_f(&self, variant: Variant) -> (u64, u64) {
        Text.lt_f(if variant == Variant::Careful { Variant::Aggressive } else { Variant::Careful })
    }
}

impl Rules for NoFloor {
    fn least_dup_thresh(&self) -> u64 {
        1
    }
}

impl duplicates::Rules for ThresholdStaysThree {
    fn threshold(&self, _raised: Option<u64>) -> u64 {
        3
    }
}

impl Rules for PipeWithOldThreshold {
    fn set_pipe(&self, _ncr: &mut Ncr, tcb: &Tcb) -> u64 {
        tcb.board.pipe(3)
    }
}

impl Rules for StrictComparison {
    fn has_room(&self, ncr: &Ncr, tcb: &Tcb, pipe: u64) -> bool {
        pipe + ncr.skipped + tcb.mss < ncr.flight_prev
    }
}

impl Rules for SendsNothing {
    fn has_room(&self, _ncr: &Ncr, _tcb: &Tcb, _pipe: u64) -> bool {
        false
    }
}

impl Rules for PipeNotRaised {
    fn raise_pipe(&self, _tcb: &Tcb, _pipe: &mut u64) {}
}

impl Rules for CarefulNeverSkips {
    fn raise_skipped(&self, _ncr: &mut Ncr, _tcb: &Tcb) {}
}

impl Rules for OneSegmentPerAck {
    fn send_all(&self, ncr: &mut Ncr, tcb: &mut Tcb, pipe: &mut u64) {
        ncr.send_one(tcb, pipe);
    }
}

impl Rules for ThresholdNotUpdated {
    fn update_dup_thresh(&self, _ncr: &Ncr, _tcb: &mut Tcb) {}
}

impl Rules for BurstsAtTheEnd {
    fn set_cwnd(&self, ncr: &Ncr, tcb: &mut Tcb) {
        tcb.cwnd = ncr.flight_prev;
    }
}

impl Rules for SsthreshNotSet {
    fn set_ssthresh(&self, _ncr: &Ncr, _tcb: &mut Tcb) {}
}

impl Rules for DoesNotRestart {
    fn starts_again(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for HalvesPresentFlight {
    fn flight_to_halve(&self, _ncr: &Ncr, tcb: &Tcb) -> u64 {
        tcb.flight()
    }
}

impl Rules for OnlyOnce {
    fn rearms(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for ThresholdFallsInRecovery {
    fn hold_dup_thresh(&self, tcb: &mut Tcb) {
        tcb.duplicates.raised_threshold = None;
    }
}
