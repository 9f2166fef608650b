//! Ways to get RFC 6298 wrong.

use std::time::Duration;

use super::{Options, Rules, Timer, estimator};
use crate::packet::{FIN, Segment};
use crate::rulebook::faults;
use crate::tcb::{Ack, Clock, Estimate, Phase, Tcb};
use crate::text::Text;

faults! {
    InitialRtoHalved in rfc6298:
        "initial-rto-halved", "rfc6298/2.1", "The initial RTO is half of what it should be";
    FirstRttvarQuarter in estimator:
        "first-rttvar-quarter", "rfc6298/2.2", "The first sample sets RTTVAR to R/4";
    KIsTwo in estimator:
        "k-is-two", "rfc6298/2.2", "RTTVAR is weighted by 2, not 4";
    SignedDeviation in estimator:
        "signed-deviation", "rfc6298/2.3", "RTTVAR takes in R - SRTT without the absolute value";
    SrttUpdatedFirst in estimator:
        "srtt-updated-first", "rfc6298/2.3-gains", "RTTVAR is computed from the new SRTT";
    NoMinimumRto in estimator:
        "no-minimum-rto", "rfc6298/2.4", "The RTO is not raised to the minimum";
    CapAt30s in rfc6298:
        "cap-at-30s", "rfc6298/2.5", "The RTO is capped at 30 s";
    SampleFromRetransmission in rfc6298:
        "sample-from-retransmission", "rfc6298/3",
        "A retransmitted segment is timed from its last transmission";
    BackoffDroppedWithoutSample in rfc6298:
        "backoff-dropped-without-sample", "rfc6298/5-keep-backoff", "Any ACK of new data ends the backoff";
    SamplesOnlyOnce in rfc6298:
        "samples-only-once", "rfc6298/3-per-rtt", "No segment is timed after the first sample";
    NoGranularityTerm in estimator:
        "no-granularity-term", "rfc6298/4",
        "The RTO is SRTT + 4 RTTVAR in whole ticks, with no floor of one tick";
    AckLeavesTimerRunning in rfc6298:
        "ack-leaves-timer-running", "rfc6298/5", "An ACK of new data does not restart the timer";
    ProbeWithoutSack in rfc6298:
        "probe-without-sack", "rfc6298/5-probe", "A tail loss probe is sent on a connection without SACK";
    FinStartsNoTimer in rfc6298:
        "fin-starts-no-timer", "rfc6298/5.1", "Only data starts the timer";
    PartialAckStopsTimer in rfc6298:
        "partial-ack-stops-timer", "rfc6298/5.1", "Any ACK of new data stops the timer";
    PeerFinStopsTimer in rfc6298:
        "peer-fin-stops-timer", "rfc6298/5.1", "The peer's FIN stops the timer";
    PeerDataStopsTimer in rfc6298:
        "peer-data-stops-timer", "rfc6298/5.1", "Data from the peer stops the timer";
    FastRetransmitStopsTimer in rfc6298:
        "fast-retransmit-stops-timer", "rfc6298/5.1", "A fast retransmit leaves the timer off";
    TimerLeftRunning in rfc6298:
        "timer-left-running", "rfc6298/5.2", "The timer is restarted even when nothing is outstanding";
    RestartByAge in rfc6298:
        "restart-by-age", "rfc6298/5.3", "The timer restarts with the RTO less the oldest segment's age";
    TimeoutResendsNewest in rfc6298:
        "timeout-resends-newest", "rfc6298/5.4", "A timeout resends the last segment";
    NoBackoff in rfc6298:
        "no-backoff", "rfc6298/5.5", "A timeout leaves the RTO as it is";
    SynDoesNotBackOff in rfc6298:
        "syn-does-not-back-off", "rfc6298/5.5", "The RTO doubles only once the connection is open";
    LinearBackoff in rfc6298:
        "linear-backoff", "rfc6298/5.5", "A timeout adds the RTO instead of doubling it";
    FastRetransmitEndsBackoff in rfc6298:
        "fast-retransmit-ends-backoff", "rfc6298/5.5", "A fast retransmit resets the backoff";
    DuplicateAckEndsBackoff in rfc6298:
        "duplicate-ack-ends-backoff", "rfc6298/5.5",
        "A duplicate ACK resets the backoff, and restarts the timer";
    TimerNotRearmed in rfc6298:
        "timer-not-rearmed", "rfc6298/5.6", "The timer is not started again after it expires";
    NoFallbackAfterLostSyn in rfc6298:
        "no-fallback-after-lost-syn", "rfc6298/5.7", "Data starts with the SYN's backed-off RTO";
    NoFallbackForServers in rfc6298:
        "no-fallback-for-servers", "rfc6298/5.7", "Only an active open falls back to 3 s";
    BackoffNeverCollapses in rfc6298:
        "backoff-never-collapses", "rfc6298/5-collapse", "A new sample does not lower a backed-off RTO";
    TimestampsSkipFallback in rfc6298:
        "timestamps-skip-fallback", "rfc6298/A",
        "With timestamps, a lost SYN leads to neither a sample nor 3 s";
    SrttNotScaledBack in estimator:
        "srtt-not-scaled-back", "rfc6298/2-proportion",
        "The RTO takes SRTT as it is stored, eight times too large";
    BacksOffTwice in rfc6298:
        "backs-off-twice", "rfc6298/2-proportion", "A timeout doubles the RTO twice";
    SampleSinceOpen in rfc6298:
        "sample-since-open", "rfc6298/3-idle", "A sample's clock is never started anew";
    SendRestartsTimer in rfc6298:
        "send-restarts-timer", "rfc6298/5.1-running", "Each segment restarts the timer";
    AnyAckRestartsTimer in rfc6298:
        "any-ack-restarts-timer", "rfc6298/5.1-running", "Each ACK restarts the timer";
    OldAckStopsTimer in rfc6298:
        "old-ack-stops-timer", "rfc9293/3.10.7.4-ack", "An ACK that is not acceptable stops the timer";
    TimeoutResendsSecond in rfc6298:
        "timeout-resends-second", "rfc9293/3.10.8-front",
        "A timeout resends the segment after the oldest, if there is one";
    GivesUpEarly in rfc6298:
        "gives-up-early", "rfc9293/3.8.3-data", "Data is given up after four timeouts";
    SynGivenUpEarly in rfc6298:
        "syn-given-up-early", "rfc9293/3.8.3-syn", "A SYN is given up after five timeouts";
    TimeoutsAddUp in rfc6298:
        "timeouts-add-up", "rfc9293/3.8.3-same-segment", "The count toward giving up is never reset";
    AnyEchoGivesSample in rfc6298:
        "any-echo-gives-sample", "rfc7323/4.1-rttm", "Every segment with timestamps gives a sample";
    EchoDoesNotWrap in rfc6298:
        "echo-does-not-wrap", "rfc7323/5.2-wrap", "An echo above the present timestamp gives no sample";
    FastRetransmitGivesSample in rfc6298:
        "fast-retransmit-gives-sample", "rfc6298/3", "Karn's rule holds only for timeouts";
    TrimmedSegmentGivesSample in rfc6298:
        "trimmed-segment-gives-sample", "rfc6298/3",
        "What a partial ACK leaves of a segment counts as never resent";
    RestartsBeforeSample in rfc6298:
        "restarts-before-sample", "rfc6298/5.3",
        "An ACK restarts the timer with the minimum, before its sample is in";
    RecoveryEndStopsTimer in rfc6298:
        "recovery-end-stops-timer", "rfc6298/5.1", "The ACK that ends fast recovery stops the timer";
    StaleStamp in rfc6298:
        "gives-up-by-stale-stamp", "rfc9293/3.8.3-same-segment",
        "Without SACK, the time until it gives up counts from an earlier timeout";
    RenegingPutsOff in rfc6298:
        "reneging-puts-timer-off", "rfc6298/5.1-running",
        "While the oldest segment is SACKed, every ACK restarts the timer";
    OtherNoBackoff in rfc6298:
        "other-control-no-backoff", "rfc9293/3.8.2-other",
        "The timer is left to the congestion control, which does not back off";
}

impl Rules for InitialRtoHalved {
    fn initial_rto(&self, options: &Options) -> Duration {
        Text.initial_rto(options) / 2
    }
}

impl estimator::Rules for FirstRttvarQuarter {
    fn first(&self, sample: Duration) -> Estimate {
        Estimate { srtt: sample, rttvar: sample / 4 }
    }
}

impl estimator::Rules for KIsTwo {
    fn k(&self) -> u32 {
        2
    }
}

impl estimator::Rules for SignedDeviation {
    fn subsequent(&self, earlier: Estimate, sample: Duration) -> Estimate {
        let rttvar = (3 * earlier.rttvar + sample).saturating_sub(earlier.srtt) / 4;
        Estimate { rttvar, ..Text.subsequent(earlier, sample) }
    }
}

impl estimator::Rules for SrttUpdatedFirst {
    fn subsequent(&self, earlier: Estimate, sample: Duration) -> Estimate {
        let srtt = Text.subsequent(earlier, sample).srtt;
        Estimate { srtt, rttvar: (3 * earlier.rttvar + srtt.abs_diff(sample)) / 4 }
    }
}

impl estimator::Rules for NoMinimumRto {
    fn round_up(&self, rto: Duration, _minimum: Duration) -> Duration {
        rto
    }
}

impl Rules for CapAt30s {
    fn maximum(&self, _options: &Options) -> Option<Duration> {
        Some(Duration::from_secs(30))
    }
}

impl Rules for SampleFromRetransmission {
    fn is_ambiguous(&self, _ack: &Ack) -> bool {
        false
    }
}

impl Rules for BackoffDroppedWithoutSample {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        if ack.advances() {
            timer.rto = timer.base_rto;
        }
        Text.on_ack(timer, tcb, ack);
    }
}

impl Rules for SamplesOnlyOnce {
    fn take_sample(&self, timer: &mut Timer, tcb: &Tcb, sample: Duration) {
        if timer.estimate.is_none() {
            Text.take_sample(timer, tcb, sample);
        }
    }
}

impl estimator::Rules for NoGranularityTerm {
    fn rto(&self, clock: &Clock, estimate: Estimate) -> Duration {
        clock.last_tick(estimate.srtt + self.k() * estimate.rttvar)
    }
}

impl Rules for AckLeavesTimerRunning {
    fn on_some_acknowledged(&self, _timer: &mut Timer, _tcb: &Tcb) {}
}

impl Rules for ProbeWithoutSack {
    fn probes_without_sack(&self) -> bool {
        true
    }
}

impl Rules for FinStartsNoTimer {
    fn on_send(&self, timer: &mut Timer, clock: &Clock, segment: &Segment) {
        if !segment.has(FIN) {
            Text.on_send(timer, clock, segment);
        }
    }
}

impl Rules for PartialAckStopsTimer {
    fn on_some_acknowledged(&self, timer: &mut Timer, _tcb: &Tcb) {
        timer.expiry = None;
    }
}

impl Rules for PeerFinStopsTimer {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        if ack.has_fin {
            timer.expiry = None;
        }
        Text.on_ack(timer, tcb, ack);
    }
}

impl Rules for PeerDataStopsTimer {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        if ack.has_data {
            timer.expiry = None;
        }
        Text.on_ack(timer, tcb, ack);
    }
}

impl Rules for FastRetransmitStopsTimer {
    fn on_fast_retransmit(&self, timer: &mut Timer, _clock: &Clock) {
        timer.expiry = None;
    }
}

impl Rules for TimerLeftRunning {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        if ack.advances() && tcb.flight() == 0 {
            timer.restart(&tcb.clock);
        } else {
            Text.on_ack(timer, tcb, ack);
        }
    }
}

impl Rules for RestartByAge {
    fn on_some_acknowledged(&self, timer: &mut Timer, tcb: &Tcb) {
        timer.restart_by_age(tcb);
    }
}

impl Rules for TimeoutResendsNewest {
    fn resend(&self, tcb: &mut Tcb) {
        tcb.retransmit(tcb.max - 1);
    }
}

impl Rules for NoBackoff {
    fn back_off(&self, _timer: &mut Timer, _tcb: &Tcb) {}
}

impl Rules for SynDoesNotBackOff {
    fn back_off(&self, timer: &mut Timer, tcb: &Tcb) {
        if !tcb.is_opening() {
            Text.back_off(timer, tcb);
        }
    }
}

impl Rules for LinearBackoff {
    fn back_off(&self, timer: &mut Timer, _tcb: &Tcb) {
        timer.rto = timer.capped(timer.rto + timer.base_rto);
    }
}

impl Rules for FastRetransmitEndsBackoff {
    fn on_fast_retransmit(&self, timer: &mut Timer, clock: &Clock) {
        timer.rto = timer.base_rto;
        Text.on_fast_retransmit(timer, clock);
    }
}

impl Rules for DuplicateAckEndsBackoff {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        if ack.duplicate {
            timer.rto = timer.base_rto;
            timer.restart(&tcb.clock);
        }
        Text.on_ack(timer, tcb, ack);
    }
}

impl Rules for TimerNotRearmed {
    fn start_after_timeout(&self, timer: &mut Timer, _clock: &Clock) {
        timer.expiry = None;
    }
}

impl Rules for NoFallbackAfterLostSyn {
    fn after_lost_syn(&self, _timer: &mut Timer, _tcb: &Tcb) {}
}

impl Rules for NoFallbackForServers {
    fn after_lost_syn(&self, timer: &mut Timer, tcb: &Tcb) {
        if !tcb.handshake.passive {
            Text.after_lost_syn(timer, tcb);
        }
    }
}

impl Rules for BackoffNeverCollapses {
    fn collapse(&self, timer: &mut Timer, rto: Duration) {
        timer.rto = if timer.rto > timer.base_rto { timer.rto.max(rto) } else { rto };
        timer.base_rto = rto;
    }
}

impl Rules for TimestampsSkipFallback {
    fn time_handshake(&self, timer: &mut Timer, tcb: &Tcb, echoed: Option<Duration>) -> Option<Duration> {
        if tcb.handshake.syn_timed_out && echoed.is_some() {
            timer.rto = timer.base_rto;
            return None;
        }
        Text.time_handshake(timer, tcb, echoed)
    }
}

impl estimator::Rules for SrttNotScaledBack {
    fn rto(&self, clock: &Clock, estimate: Estimate) -> Duration {
        Text.rto(clock, estimate) + 7 * estimate.srtt
    }
}

impl Rules for BacksOffTwice {
    fn back_off(&self, timer: &mut Timer, _tcb: &Tcb) {
        timer.rto = timer.capped(4 * timer.rto);
    }
}

impl Rules for SampleSinceOpen {
    fn take_sample(&self, timer: &mut Timer, tcb: &Tcb, sample: Duration) {
        Text.take_sample(timer, tcb, if tcb.una > 4 * tcb.mss { tcb.clock.now } else { sample });
    }
}

impl Rules for SendRestartsTimer {
    fn on_send(&self, timer: &mut Timer, clock: &Clock, _segment: &Segment) {
        timer.restart(clock);
    }
}

impl Rules for AnyAckRestartsTimer {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, _ack: &Ack) {
        timer.expiry = None;
        if tcb.flight() > 0 {
            timer.restart(&tcb.clock);
        }
    }
}

impl Rules for OldAckStopsTimer {
    fn on_unacceptable_ack(&self, timer: &mut Timer, _tcb: &Tcb) {
        timer.expiry = None;
    }
}

impl Rules for TimeoutResendsSecond {
    fn resend(&self, tcb: &mut Tcb) {
        tcb.retransmit((tcb.una + tcb.mss).min(tcb.max - 1));
    }
}

impl Rules for GivesUpEarly {
    fn patience(&self, tcb: &Tcb) -> u32 {
        if tcb.is_opening() { Text.patience(tcb) } else { 4 }
    }
}

impl Rules for SynGivenUpEarly {
    fn patience(&self, tcb: &Tcb) -> u32 {
        if tcb.is_opening() { 5 } else { Text.patience(tcb) }
    }
}

impl Rules for TimeoutsAddUp {
    fn shows_life(&self, tcb: &Tcb, _ack: &Ack) -> bool {
        tcb.rwnd == 0
    }
}

impl Rules for AnyEchoGivesSample {
    fn gives_sample(&self, ack: &Ack) -> bool {
        ack.advances() || ack.tsecr.is_some()
    }
}

impl Rules for EchoDoesNotWrap {
    fn echoed(&self, clock: &Clock, tsecr: u32) -> Option<Duration> {
        Text.echoed(clock, tsecr).filter(|_| tsecr <= clock.tsval())
    }
}

impl Rules for FastRetransmitGivesSample {
    fn is_ambiguous(&self, ack: &Ack) -> bool {
        ack.covered.iter().any(|sent| {
            sent.retransmissions > 0 && sent.last_sent - sent.first_sent >= Duration::from_secs(1)
        })
    }
}

impl Rules for TrimmedSegmentGivesSample {
    fn is_ambiguous(&self, ack: &Ack) -> bool {
        Text.is_ambiguous(ack) && ack.acked > 100
    }
}

impl Rules for RestartsBeforeSample {
    fn on_some_acknowledged(&self, timer: &mut Timer, tcb: &Tcb) {
        timer.expire_in(&tcb.clock, timer.options.min_rto);
    }
}

impl Rules for RecoveryEndStopsTimer {
    fn on_some_acknowledged(&self, timer: &mut Timer, tcb: &Tcb) {
        Text.on_some_acknowledged(timer, tcb);
        timer.expiry = timer.expiry.filter(|_| tcb.phase != Phase::Fast || tcb.una < tcb.recover);
    }
}

impl Rules for StaleStamp {
    fn patience(&self, tcb: &Tcb) -> u32 {
        let is_stale = tcb.episode.by_timeout && tcb.phase == Phase::Open && !tcb.agreed.sack;
        if is_stale && tcb.clock.now > tcb.episode.started + Duration::from_secs(900) {
            0
        } else {
            Text.patience(tcb)
        }
    }
}

impl Rules for RenegingPutsOff {
    fn on_ack(&self, timer: &mut Timer, tcb: &Tcb, ack: &Ack) {
        Text.on_ack(timer, tcb, ack);
        if tcb.board.segments.front().is_some_and(|head| head.sacked) {
            timer.restart(&tcb.clock);
        }
    }
}

impl Rules for OtherNoBackoff {
    fn back_off(&self, _timer: &mut Timer, _tcb: &Tcb) {}
}
