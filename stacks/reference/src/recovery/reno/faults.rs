//! Ways to get RFC 5681 wrong.

use std::ops::Range;
use std::time::Duration;

use super::Rules;
use crate::input;
use crate::packet::Segment;
use crate::recovery::limited_transmit::{self, LimitedTransmit};
use crate::rulebook::faults;
use crate::tcb::duplicates::{self, Duplicates};
use crate::tcb::{self, Ack, Control, Phase, Tcb};
use crate::text::Text;

faults! {
    WindowUpdateCountsAsDuplicate in input:
        "window-update-counts-as-duplicate", "rfc5681/2-duplicate-ack", "The window is not compared";
    DataCountsAsDuplicate in input:
        "data-counts-as-duplicate", "rfc5681/2-duplicate-ack", "A segment with data can be a duplicate ACK";
    InitialWindowNotApplied in tcb:
        "initial-window-not-applied", "rfc5681/3.1-initial-window", "cwnd starts at the largest window";
    TimeoutKeepsSsthresh in reno:
        "timeout-keeps-ssthresh", "rfc5681/3.1-ssthresh", "A timeout does not lower ssthresh";
    LastSegmentIgnoresWindow in reno:
        "last-segment-ignores-window", "rfc5681/3.1-loss-window",
        "After a close, the last segment leaves whatever cwnd says";
    TimeoutOnlyHalvesWindow in reno:
        "timeout-only-halves-window", "rfc5681/3.1-loss-window", "A timeout sets cwnd to ssthresh";
    SlowStartGrowsTwice in reno:
        "slow-start-grows-twice", "rfc5681/3.1-slow-start",
        "After a timeout, each ACK opens the window by two segments";
    AnyAckUndoesTimeout in reno:
        "any-ack-undoes-timeout", "rfc5681/3.1-after-timeout", "The first ACK after a timeout reopens the window";
    AvoidanceDoubles in reno:
        "avoidance-doubles", "rfc5681/3.1-avoidance", "A window of ACKs adds a window, not a segment";
    ThresholdIsTwo in duplicates:
        "threshold-is-two", "rfc5681/3.2-threshold", "The original ACK is counted among the three";
    FirstDuplicateRetransmits in duplicates:
        "first-duplicate-retransmits", "rfc5681/3.2-threshold", "Any duplicate ACK is taken for a loss";
    CountSurvivesNewAck in duplicates, limited_transmit:
        "count-survives-new-ack", "rfc5681/3.2-threshold",
        "An ACK of new data does not reset the count of duplicates";
    ThresholdIsFour in duplicates:
        "threshold-is-four", "rfc5681/3.2-fast-retransmit", "The count is compared with > instead of >=";
    SequenceCompareDoesNotWrap in input:
        "sequence-compare-does-not-wrap", "rfc5681/3.2-fast-retransmit",
        "Sequence numbers are compared as plain integers";
    FastRetransmitGoesBack in reno:
        "fast-retransmit-goes-back", "rfc5681/3.2-one-segment",
        "Three duplicate ACKs make it resend the whole window";
    FastRetransmitKeepsWindow in reno:
        "fast-retransmit-keeps-window", "rfc5681/3.2-halve",
        "A fast retransmit does not lower ssthresh below the flight";
    WindowNotDeflated in reno:
        "window-not-deflated", "rfc5681/3.2-deflate", "The inflated window stays after fast recovery";
    WindowOverstated in input:
        "window-overstated", "rfc5681/2-window", "The peer's window is taken for twice its size";
    InitialWindowInBytes in tcb:
        "initial-window-in-bytes", "rfc5681/3.1-initial-size", "The initial window is 4380 bytes at any MSS";
    LostSynKeepsWindow in reno:
        "lost-syn-keeps-window", "rfc5681/3.1-lost-syn", "Lost SYNs leave the initial window as it is";
    StretchAckCountsWhole in reno:
        "stretch-ack-counts-whole", "rfc5681/3.1-stretch-ack", "Slow start adds all that an ACK covers";
    SplitAcksCountWhole in reno:
        "split-acks-count-whole", "rfc5681/3.1-byte-counting", "Slow start adds a segment for an ACK of any size";
    SsthreshFromCwnd in reno:
        "ssthresh-from-cwnd", "rfc5681/3.1-flight-size", "ssthresh is half of cwnd, however little is in flight";
    NoRestartWindow in reno:
        "no-restart-window", "rfc5681/4.1-restart", "An idle time leaves cwnd as it is";
    WindowGrowsAfterRecovery in reno:
        "window-grows-after-recovery", "rfc5681/3-cwnd", "Deflating sets cwnd to four times ssthresh";
    EachDuplicateResends in reno:
        "each-duplicate-resends", "rfc5681/3-evidence",
        "Each duplicate ACK in fast recovery resends the segment";
    AnyAckOpensWindow in reno:
        "any-ack-opens-window", "rfc5681/3.1-new-data-only",
        "Slow start adds a segment for each ACK that is no duplicate";
    SsthreshHalvesAgain in reno:
        "ssthresh-halves-again", "rfc5681/3.1-ssthresh-held",
        "A further timeout takes ssthresh from the loss window";
    AvoidanceAddsTwo in reno:
        "avoidance-adds-two", "rfc5681/3.1-avoidance-rate", "A window of ACKs adds two segments";
    AvoidanceStands in reno:
        "avoidance-stands", "rfc5681/3.1-avoidance-grows", "Congestion avoidance adds nothing";
    DataResetsCount in duplicates:
        "data-resets-count", "rfc5681/3.2-count", "The peer's data resets the count of duplicates";
    LimitedTransmitHalved in limited_transmit:
        "limited-transmit-halved", "rfc5681/3.2-limited-transmit",
        "Limited transmit's segments count toward ssthresh";
    NoInflation in reno:
        "no-inflation", "rfc5681/3.2-inflate", "Further duplicate ACKs leave cwnd as it is";
    IdleSinceLastHeard in reno:
        "idle-since-last-heard", "rfc5681/4.1-restart", "The peer's data ends an idle time";
    RestartRaisesWindow in reno:
        "restart-raises-window", "rfc5681/4.1-no-larger", "An idle time sets cwnd to the initial window";
    OnlyFirstLossReduces in reno:
        "only-first-loss-reduces", "rfc5681/4.3-twice",
        "A second fast retransmit keeps the ssthresh of the first";
    TimeoutKeepsFastRecovery in reno:
        "timeout-keeps-fast-recovery", "rfc5681/4.3-lost-retransmission",
        "A timeout does not end fast recovery";
    HandshakeAddsSegment in reno:
        "handshake-adds-segment", "rfc5681/3.1-handshake", "The ACK of its SYN-ACK opens the window";
    AnyRoomWillDo in reno:
        "any-room-will-do", "rfc5681/3.1-loss-window", "A whole segment leaves if any of cwnd is free";
    CloseOverridesWindow in reno:
        "close-overrides-window", "rfc5681/3-cwnd", "After a close, the rest leaves whatever cwnd says";
    NoFastRetransmitAfterClose in reno:
        "no-fast-retransmit-after-close", "rfc5681/3.2-fast-retransmit",
        "After a close, duplicate ACKs do not count";
    KeepsCubicsShare in tcb:
        "reno-keeps-seven-tenths", "rfc5681/3.2-halve",
        "A loss leaves 0.7 of the flight, with no other part of CUBIC";
    KeepsMoreOnTimeout in reno:
        "timeout-keeps-seven-tenths", "rfc5681/3.1-ssthresh",
        "A timeout leaves ssthresh at 0.7 of the flight, without CUBIC";
    UndoneAfterFullAck in reno:
        "undo-after-full-ack", "rfc5681/3.2-halve",
        "Without SACK, the ACK after the one that ends fast recovery takes the reduction back";
    WindowInBytes in tcb:
        "initial-window-ignores-count", "rfc5681/3.1-initial-segments",
        "The initial window is 4380 bytes, also for small segments";
    TwelveSegments in tcb:
        "iw10-twelve", "rfc6928/2-bound", "The large initial window has twelve segments";
    OneLostSyn in reno:
        "iw10-one-lost-syn", "rfc6928/2-lost-syn", "One lost SYN already leaves a window of one segment";
    NoFallBack in reno:
        "iw10-no-fall-back", "rfc6928/2-restart",
        "The restart window stays large after a loss in the initial one";
}

impl input::Rules for WindowUpdateCountsAsDuplicate {
    fn keeps_window(&self, _tcb: &Tcb, _window: u64) -> bool {
        true
    }
}

impl input::Rules for DataCountsAsDuplicate {
    fn is_bare(&self, _segment: &Segment) -> bool {
        true
    }
}

impl tcb::Rules for InitialWindowNotApplied {
    fn initial_window(&self, _segments: u64, _mss: u64) -> u64 {
        u16::MAX.into()
    }
}

impl Rules for TimeoutKeepsSsthresh {
    fn ssthresh_after_timeout(&self, tcb: &Tcb) -> u64 {
        tcb.ssthresh
    }
}

impl Rules for LastSegmentIgnoresWindow {
    fn fits(&self, tcb: &Tcb, new: Range<u64>, room: u64) -> bool {
        (tcb.buffer.closing && new.end == tcb.data_end()) || Text.fits(tcb, new, room)
    }
}

impl Rules for TimeoutOnlyHalvesWindow {
    fn loss_window(&self, tcb: &Tcb) -> u64 {
        tcb.ssthresh
    }
}

impl Rules for SlowStartGrowsTwice {
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        Text.slow_start_increase(tcb, ack) * if tcb.phase == Phase::Timeout { 2 } else { 1 }
    }
}

impl Rules for AnyAckUndoesTimeout {
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        if tcb.phase == Phase::Timeout { 3 * tcb.ssthresh } else { Text.slow_start_increase(tcb, ack) }
    }
}

impl Rules for AvoidanceDoubles {
    fn avoidance_increase(&self, tcb: &Tcb) -> u64 {
        tcb.cwnd
    }
}

impl duplicates::Rules for ThresholdIsTwo {
    fn threshold(&self, _raised: Option<u64>) -> u64 {
        2
    }
}

impl duplicates::Rules for FirstDuplicateRetransmits {
    fn threshold(&self, _raised: Option<u64>) -> u64 {
        1
    }
}

impl duplicates::Rules for CountSurvivesNewAck {
    fn start_anew(&self, _duplicates: &mut Duplicates) {}
}

impl limited_transmit::Rules for CountSurvivesNewAck {
    fn start_anew(&self, _limited: &mut LimitedTransmit) {}
}

impl duplicates::Rules for ThresholdIsFour {
    fn threshold(&self, _raised: Option<u64>) -> u64 {
        4
    }
}

impl input::Rules for SequenceCompareDoesNotWrap {
    fn distance(&self, from: u32, to: u32) -> i64 {
        i64::from(to) - i64::from(from)
    }
}

impl Rules for FastRetransmitGoesBack {
    fn resend(&self, tcb: &mut Tcb) {
        Text.resend(tcb);
        tcb.nxt = tcb.una + tcb.mss;
    }
}

impl Rules for FastRetransmitKeepsWindow {
    fn ssthresh_after_duplicates(&self, _tcb: &Tcb, flight: u64) -> u64 {
        flight
    }
}

impl Rules for WindowNotDeflated {
    fn deflate(&self, _tcb: &mut Tcb) {}
}

impl input::Rules for WindowOverstated {
    fn offered(&self, _tcb: &Tcb, window: u64) -> u64 {
        2 * window
    }

    fn keeps_window(&self, tcb: &Tcb, window: u64) -> bool {
        2 * window == tcb.rwnd
    }
}

impl tcb::Rules for InitialWindowInBytes {
    fn initial_window(&self, _segments: u64, _mss: u64) -> u64 {
        4380
    }
}

impl Rules for LostSynKeepsWindow {
    fn first_window(&self, tcb: &Tcb) -> u64 {
        tcb.initial_window()
    }
}

impl Rules for StretchAckCountsWhole {
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        ack.acked.min(tcb.ssthresh - tcb.cwnd)
    }
}

impl Rules for SplitAcksCountWhole {
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        tcb.mss * u64::from(ack.advances())
    }
}

impl Rules for SsthreshFromCwnd {
    fn ssthresh_after_timeout(&self, tcb: &Tcb) -> u64 {
        tcb.reduced(tcb.cwnd)
    }

    fn ssthresh_after_duplicates(&self, tcb: &Tcb, _flight: u64) -> u64 {
        tcb.reduced(tcb.cwnd)
    }
}

impl Rules for NoRestartWindow {
    fn restart_window(&self, tcb: &Tcb) -> u64 {
        tcb.cwnd
    }
}

impl Rules for WindowGrowsAfterRecovery {
    fn deflate(&self, tcb: &mut Tcb) {
        tcb.cwnd = 4 * tcb.ssthresh;
    }
}

impl Rules for EachDuplicateResends {
    fn inflate(&self, tcb: &mut Tcb) {
        Text.inflate(tcb);
        tcb.retransmit(tcb.una);
    }
}

impl Rules for AnyAckOpensWindow {
    fn slow_start_increase(&self, tcb: &Tcb, ack: &Ack) -> u64 {
        tcb.mss * u64::from(!ack.repeats)
    }
}

impl Rules for SsthreshHalvesAgain {
    fn held_ssthresh(&self, tcb: &Tcb) -> u64 {
        tcb.reduced(tcb.cwnd)
    }
}

impl Rules for AvoidanceAddsTwo {
    fn avoidance_increase(&self, tcb: &Tcb) -> u64 {
        2 * tcb.mss
    }
}

impl Rules for AvoidanceStands {
    fn avoidance_increase(&self, _tcb: &Tcb) -> u64 {
        0
    }
}

impl duplicates::Rules for DataResetsCount {
    fn on_other(&self, duplicates: &mut Duplicates, ack: &Ack) {
        if ack.has_data {
            duplicates.count = 0;
        }
    }
}

impl limited_transmit::Rules for LimitedTransmitHalved {
    fn not_to_be_halved(&self, _limited: &LimitedTransmit) -> u64 {
        0
    }
}

impl Rules for NoInflation {
    fn inflate(&self, _tcb: &mut Tcb) {}
}

impl Rules for IdleSinceLastHeard {
    fn idle_since(&self, tcb: &Tcb) -> Duration {
        tcb.last_sent.max(tcb.last_heard)
    }
}

impl Rules for RestartRaisesWindow {
    fn restart_window(&self, tcb: &Tcb) -> u64 {
        tcb.initial_window()
    }
}

impl Rules for OnlyFirstLossReduces {
    fn ssthresh_after_duplicates(&self, tcb: &Tcb, flight: u64) -> u64 {
        if tcb.ssthresh <= flight { tcb.ssthresh } else { tcb.reduced(flight) }
    }
}

impl Rules for TimeoutKeepsFastRecovery {
    fn begin_timeout_recovery(&self, tcb: &mut Tcb) {
        if tcb.phase != Phase::Fast {
            Text.begin_timeout_recovery(tcb);
        }
    }
}

impl Rules for HandshakeAddsSegment {
    fn first_window(&self, tcb: &Tcb) -> u64 {
        Text.first_window(tcb) + tcb.mss * u64::from(tcb.handshake.passive)
    }
}

impl Rules for AnyRoomWillDo {
    fn fits(&self, _tcb: &Tcb, _new: Range<u64>, room: u64) -> bool {
        room > 0
    }
}

impl Rules for CloseOverridesWindow {
    fn fits(&self, tcb: &Tcb, new: Range<u64>, room: u64) -> bool {
        tcb.buffer.closing || Text.fits(tcb, new, room)
    }
}

impl Rules for NoFastRetransmitAfterClose {
    fn shows_loss(&self, tcb: &Tcb) -> bool {
        !tcb.buffer.closing && Text.shows_loss(tcb)
    }
}

impl tcb::Rules for KeepsCubicsShare {
    fn kept_percent(&self, control: Control) -> u64 {
        if control == Control::Reno { 70 } else { tcb::Rules::kept_percent(&Text, control) }
    }
}

impl Rules for KeepsMoreOnTimeout {
    fn ssthresh_after_timeout(&self, tcb: &Tcb) -> u64 {
        tcb.reduced(tcb.flight() * 7 / 5)
    }
}

impl Rules for UndoneAfterFullAck {
    fn fits(&self, tcb: &Tcb, new: Range<u64>, room: u64) -> bool {
        let is_over = tcb.phase == Phase::Open && tcb.una > tcb.recover && !tcb.episode.by_timeout;
        Text.fits(tcb, new, room)
            || (is_over && !tcb.agreed.sack && tcb.flight() + tcb.mss <= tcb.episode.cwnd)
    }
}

impl tcb::Rules for WindowInBytes {
    fn initial_window(&self, _segments: u64, mss: u64) -> u64 {
        4380.clamp(2 * mss, 10 * mss)
    }
}

impl tcb::Rules for TwelveSegments {
    fn initial_window(&self, segments: u64, mss: u64) -> u64 {
        tcb::Rules::initial_window(&Text, if segments > 4 { 12 } else { segments }, mss)
    }
}

impl Rules for OneLostSyn {
    fn first_window(&self, tcb: &Tcb) -> u64 {
        if tcb.handshake.syn_timed_out { tcb.mss } else { tcb.initial_window() }
    }
}

impl Rules for NoFallBack {
    fn fall_back(&self, _tcb: &mut Tcb) {}
}
