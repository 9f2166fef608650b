//! Ways to get F-RTO wrong.

use super::{Frto, Rules};
use crate::detectors::frto_2002::{self, Frto2002};
use crate::rulebook::faults;
use crate::tcb;
use crate::tcb::{Ack, Phase, Tcb};
use crate::text::Text;

faults! {
    WithinTimeoutRecovery in frto:
        "frto-within-timeout-recovery", "rfc5682/basic.1", "Every timeout starts F-RTO";
    NotOnSecondTimeout in frto, frto_2002:
        "frto-not-on-second-timeout", "rfc5682/basic.1", "A second timeout of the same segment ends F-RTO";
    SkipsFirstDuplicate in frto:
        "frto-skips-first-duplicate", "rfc5682/basic.2a", "A duplicate as the first ACK is ignored";
    AcceptsSplitAck in frto:
        "frto-accepts-split-ack", "rfc5682/basic.2a", "Any advance counts as the first ACK";
    AcceptsFullAck in frto:
        "frto-accepts-full-ack", "rfc5682/basic.2a", "An ACK of everything goes on to step 3";
    SendsThree in frto:
        "frto-sends-three", "rfc5682/basic.2b", "Three new segments are sent";
    AlsoRetransmits in frto:
        "frto-also-retransmits", "rfc5682/basic.2b", "Slow start resends beside the new segments";
    WaitsWithoutNewData in frto:
        "frto-waits-without-new-data", "rfc5682/basic.2b-no-data",
        "Step 3 is entered though nothing could be sent";
    DuplicateIsSpurious in frto:
        "frto-duplicate-is-spurious", "rfc5682/basic.3a", "Any second ACK counts as proof";
    FallsBackAtSsthresh in frto:
        "frto-falls-back-at-ssthresh", "rfc5682/basic.3a", "Retransmission resumes with a window of ssthresh";
    NeverSpurious in frto:
        "frto-never-spurious", "rfc5682/basic.3b", "An advancing second ACK also resumes retransmission";
    SackWithinFastRecovery in frto:
        "frto-sack-within-fast-recovery", "rfc5682/sack.1", "A timeout during fast recovery starts F-RTO";
    SackEndsOnDuplicate in frto:
        "frto-sack-ends-on-duplicate", "rfc5682/sack.2",
        "A duplicate as the first ACK ends F-RTO, as in the basic form";
    SackAcceptsFullAck in frto:
        "frto-sack-accepts-full-ack", "rfc5682/sack.2a", "An ACK of everything goes on to step 3";
    SackSendsThree in frto:
        "frto-sack-sends-three", "rfc5682/sack.2b", "Three new segments are sent";
    SackTrustsNewSegments in frto:
        "frto-sack-trusts-new-segments", "rfc5682/sack.3a", "A SACK beyond RecoveryPoint counts as proof";
    SackTrustsEmptyDuplicate in frto:
        "frto-sack-trusts-empty-duplicate", "rfc5682/sack.3a", "A duplicate ACK without news counts as proof";
    SackIgnoresBlocks in frto:
        "frto-sack-ignores-blocks", "rfc5682/sack.3b", "Only a cumulative ACK counts as proof";
    AnySegmentCounts in frto:
        "frto-any-segment-counts", "rfc5682/basic.other", "A window update or data takes the place of an ACK";
    KeepsRecover in tcb:
        "frto-keeps-recover", "rfc5682/basic.3b-recover", "`recover` stays after a spurious timeout";
    DsackIsNews in frto:
        "frto-dsack-is-news", "rfc5682/sack.3a", "A DSACK counts as a new SACK";
}

impl Rules for WithinTimeoutRecovery {
    fn enters(&self, frto: &Frto, tcb: &Tcb) -> bool {
        (tcb.phase == Phase::Timeout && tcb.una != tcb.episode.una) || Text.enters(frto, tcb)
    }
}

impl Rules for NotOnSecondTimeout {
    fn enters(&self, frto: &Frto, tcb: &Tcb) -> bool {
        tcb.phase != Phase::Timeout && Text.enters(frto, tcb)
    }
}

impl frto_2002::Rules for NotOnSecondTimeout {
    fn enters_again(&self, _frto: &Frto2002) -> bool {
        false
    }
}

impl Rules for SkipsFirstDuplicate {
    fn waits_out_duplicates(&self, _frto: &Frto) -> bool {
        true
    }
}

impl Rules for AcceptsSplitAck {
    fn is_split(&self, _ack: &Ack, _resent_end: u64) -> bool {
        false
    }
}

impl Rules for AcceptsFullAck {
    fn is_full(&self, frto: &Frto, tcb: &Tcb, ack: &Ack) -> bool {
        frto.sack && Text.is_full(frto, tcb, ack)
    }
}

impl Rules for SendsThree {
    fn new_segments(&self, frto: &Frto) -> usize {
        if frto.sack { Text.new_segments(frto) } else { 3 }
    }
}

impl Rules for AlsoRetransmits {
    fn probe(&self, frto: &Frto, tcb: &mut Tcb) -> bool {
        tcb.retransmit(tcb.una);
        Text.probe(frto, tcb)
    }
}

impl Rules for WaitsWithoutNewData {
    fn probe(&self, frto: &Frto, tcb: &mut Tcb) -> bool {
        Text.probe(frto, tcb);
        true
    }
}

impl Rules for DuplicateIsSpurious {
    fn is_basic_proof(&self, _ack: &Ack) -> bool {
        true
    }
}

impl Rules for FallsBackAtSsthresh {
    fn window_after_loss(&self, tcb: &Tcb) -> u64 {
        tcb.ssthresh
    }
}

impl Rules for NeverSpurious {
    fn is_basic_proof(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for SackWithinFastRecovery {
    fn enters(&self, frto: &Frto, tcb: &Tcb) -> bool {
        tcb.phase == Phase::Fast || Text.enters(frto, tcb)
    }
}

impl Rules for SackEndsOnDuplicate {
    fn waits_out_duplicates(&self, _frto: &Frto) -> bool {
        false
    }
}

impl Rules for SackAcceptsFullAck {
    fn is_full(&self, frto: &Frto, tcb: &Tcb, ack: &Ack) -> bool {
        !frto.sack && Text.is_full(frto, tcb, ack)
    }

    fn is_sack_proof(&self, tcb: &Tcb, ack: &Ack) -> bool {
        ack.advances() || Text.is_sack_proof(tcb, ack)
    }
}

impl Rules for SackSendsThree {
    fn new_segments(&self, frto: &Frto) -> usize {
        if frto.sack { 3 } else { Text.new_segments(frto) }
    }
}

impl Rules for SackTrustsNewSegments {
    fn reaches_new_segments(&self, _tcb: &Tcb, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for SackTrustsEmptyDuplicate {
    fn is_news(&self, _ack: &Ack) -> bool {
        true
    }
}

impl Rules for SackIgnoresBlocks {
    fn is_news(&self, ack: &Ack) -> bool {
        ack.advances()
    }
}

impl Rules for AnySegmentCounts {
    fn heeds(&self, _ack: &Ack) -> bool {
        true
    }
}

impl tcb::Rules for KeepsRecover {
    fn forget_recover(&self, _tcb: &mut Tcb) {}
}

impl Rules for DsackIsNews {
    fn is_news(&self, ack: &Ack) -> bool {
        ack.dsack.is_some() || Text.is_news(ack)
    }
}
