//! Ways to get SACK recovery wrong.

use super::{Rules, SackRecovery};
use crate::recovery::reno;
use crate::rulebook::faults;
use crate::tcb::duplicates::{self, Duplicates};
use crate::tcb::{Ack, Phase, Sent, Tcb};
use crate::text::Text;
use crate::timers::rfc6298;

faults! {
    RepairsOnlyTheFirstHole in sack:
        "sack-repairs-only-the-first-hole", "rfc6675/4-next-seg", "Later holes wait for a partial ACK";
    ResendsSackedData in sack:
        "sack-resends-sacked-data", "rfc6675/4-sacked", "Everything below the highest SACK is resent";
    CountsOnlyAcks in sack:
        "sack-counts-only-acks", "rfc6675/5-is-lost",
        "Recovery starts on three ACKs, never on three SACKed segments";
    PipeIgnored in sack:
        "sack-pipe-ignored", "rfc6675/5-pipe", "Each SACK in recovery releases a segment, whatever the pipe";
    DsackCounts in duplicates:
        "sack-dsack-counts", "rfc6675/2-duplicate", "A DSACK counts as a duplicate";
    OnlyBareAcksCount in duplicates:
        "sack-only-bare-acks-count", "rfc6675/2-with-data",
        "A SACK counts only on a duplicate in the sense of RFC 5681";
    HighestHoleFirst in sack:
        "sack-highest-hole-first", "rfc6675/4-order", "Holes are resent from the top down";
    ForgetsHighRxt in sack:
        "sack-forgets-high-rxt", "rfc6675/4-once", "Each ACK makes the holes due again";
    NoNewData in sack:
        "sack-no-new-data", "rfc6675/4-new-data", "Recovery only resends";
    NoLastHoles in sack:
        "sack-no-last-holes", "rfc6675/4-last-holes", "NextSeg lacks rule 3";
    NoRescue in sack:
        "sack-no-rescue", "rfc6675/4-rescue", "NextSeg lacks rule 4";
    RescuesOnEachAck in sack:
        "sack-rescues-on-each-ack", "rfc6675/4-rescue-once", "RescueRxt is set to HighACK";
    PipeOmitsRetransmissions in sack:
        "sack-pipe-omits-retransmissions", "rfc6675/4-pipe", "What is resent does not add to the pipe";
    CountsOnlyBytes in sack:
        "sack-counts-only-bytes", "rfc6675/5-count",
        "Recovery starts only on more than two full segments of SACKs";
    CountSurvives in duplicates:
        "sack-count-survives", "rfc6675/5-reset", "An ACK of new data does not reset DupAcks";
    EndRestoresWindow in sack:
        "sack-end-restores-window", "rfc6675/5-reduce", "The end of a recovery brings the old window back";
    PartialAckEnds in sack:
        "sack-partial-ack-ends-recovery", "rfc6675/5-stay", "Any ACK of new data ends the recovery";
    EndClearsScoreboard in sack:
        "sack-end-clears-scoreboard", "rfc6675/5-keep", "The end of a recovery clears the scoreboard";
    RecoveryWithinTimeout in sack:
        "sack-recovery-within-timeout", "rfc6675/5.1-no-recovery", "SACKs after a timeout start a recovery";
    TimeoutIgnoresSacks in reno:
        "sack-timeout-ignores-sacks", "rfc6675/5.1-use-sacks", "After a timeout it resends SACKed data too";
    SackedHeadNotResent in sack, reno, rfc6298:
        "sacked-head-not-resent", "rfc2018/5-left-edge",
        "SACKs outlast a timeout, and nothing SACKed is ever resent";
    SacksOutlastTimeout in sack, reno:
        "sacks-outlast-timeout", "rfc2018/5-forget",
        "SACKs outlast a timeout, so each reneged segment needs one";
    FirstSackResends in sack, reno:
        "first-sack-resends", "rfc2018/5.1-reordering", "Any SACK is taken for a loss";
    SackedDataFreed in sack:
        "sacked-data-freed", "rfc2018/8", "SACKed data is gone when it must be resent";
    EveryHoleIsLost in sack:
        "sack-every-hole-is-lost", "rfc6675/4-is-lost", "Rule 1 takes any hole below a SACK";
    NewDataFirst in sack:
        "sack-new-data-first", "rfc6675/4-order", "New data goes before the lost holes";
    TwoSacksSuffice in sack:
        "sack-two-suffice", "rfc6675/5-wait", "Two SACKed segments start a recovery";
    NeedsFourSacks in sack:
        "sack-needs-four", "rfc6675/5-threshold", "It takes four SACKed segments to start a recovery";
    ForwardAck in sack:
        "sack-forward-ack", "rfc6675/5-wait", "One SACK far enough above the hole starts a recovery";
}

impl Rules for RepairsOnlyTheFirstHole {
    fn next_hole(&self, tcb: &Tcb, limit: u64) -> Option<usize> {
        Text.next_hole(tcb, limit.min(tcb.una + 1))
    }
}

impl Rules for ResendsSackedData {
    fn needs_repair(&self, sent: &Sent) -> bool {
        !sent.repaired
    }
}

impl Rules for CountsOnlyAcks {
    fn head_is_lost(&self, _tcb: &Tcb) -> bool {
        false
    }
}

impl Rules for PipeIgnored {
    fn on_ack(&self, tcb: &mut Tcb) {
        Text.on_ack(tcb);
        if tcb.phase == Phase::Fast {
            tcb.cwnd = tcb.board.pipe(tcb.duplicates.threshold()) + tcb.mss;
        }
    }
}

impl duplicates::Rules for DsackCounts {
    fn counts_by_sack(&self, ack: &Ack) -> bool {
        ack.dsack.is_some() || Text.counts_by_sack(ack)
    }
}

impl duplicates::Rules for OnlyBareAcksCount {
    fn counts_by_sack(&self, ack: &Ack) -> bool {
        ack.duplicate && Text.counts_by_sack(ack)
    }
}

impl Rules for HighestHoleFirst {
    fn next_hole(&self, tcb: &Tcb, limit: u64) -> Option<usize> {
        tcb.board.segments.iter().rposition(|sent| sent.range.start < limit && self.needs_repair(sent))
    }
}

impl Rules for ForgetsHighRxt {
    fn on_ack(&self, tcb: &mut Tcb) {
        tcb.board.segments.iter_mut().for_each(|sent| sent.repaired = false);
        Text.on_ack(tcb);
    }
}

impl Rules for NoNewData {
    fn send_new(&self, _tcb: &mut Tcb) -> bool {
        false
    }
}

impl Rules for NoLastHoles {
    fn takes_last_holes(&self) -> bool {
        false
    }
}

impl Rules for NoRescue {
    fn rescue(&self, _sack: &mut SackRecovery, _tcb: &mut Tcb) -> bool {
        false
    }
}

impl Rules for RescuesOnEachAck {
    fn rescue(&self, sack: &mut SackRecovery, tcb: &mut Tcb) -> bool {
        let sent = Text.rescue(sack, tcb);
        if sent {
            sack.rescue = tcb.una;
        }
        sent
    }
}

impl Rules for PipeOmitsRetransmissions {
    fn pipe(&self, tcb: &Tcb) -> u64 {
        Text.pipe(tcb) - tcb.board.holes().filter(|sent| sent.repaired).map(Sent::len).sum::<u64>()
    }
}

impl Rules for CountsOnlyBytes {
    fn has_enough_duplicates(&self, _tcb: &Tcb) -> bool {
        false
    }

    fn head_is_lost(&self, tcb: &Tcb) -> bool {
        tcb.flight() - tcb.board.holes().map(Sent::len).sum::<u64>() > 2 * tcb.mss
    }
}

impl duplicates::Rules for CountSurvives {
    fn start_anew(&self, _duplicates: &mut Duplicates) {}
}

impl Rules for EndRestoresWindow {
    fn on_ack(&self, tcb: &mut Tcb) {
        Text.on_ack(tcb);
        if tcb.phase == Phase::Open {
            tcb.cwnd = tcb.episode.cwnd;
        }
    }
}

impl Rules for PartialAckEnds {
    fn on_ack(&self, tcb: &mut Tcb) {
        if tcb.una > tcb.episode.una {
            tcb.recover = tcb.una;
        }
        Text.on_ack(tcb);
    }
}

impl Rules for EndClearsScoreboard {
    fn on_ack(&self, tcb: &mut Tcb) {
        Text.on_ack(tcb);
        if tcb.phase == Phase::Open {
            Text.forget_sacks(tcb);
        }
    }
}

impl Rules for RecoveryWithinTimeout {
    fn may_begin(&self, tcb: &Tcb) -> bool {
        tcb.phase != Phase::Fast
    }
}

impl reno::Rules for TimeoutIgnoresSacks {
    fn skips(&self, _tcb: &Tcb, _sent: &Sent) -> bool {
        false
    }
}

impl Rules for SackedHeadNotResent {
    fn forget_sacks(&self, _tcb: &mut Tcb) {}
}

impl reno::Rules for SackedHeadNotResent {
    fn skips(&self, _tcb: &Tcb, sent: &Sent) -> bool {
        sent.sacked
    }
}

impl rfc6298::Rules for SackedHeadNotResent {
    fn resend(&self, tcb: &mut Tcb) {
        if let Some(seq) = tcb.board.holes().map(|sent| sent.range.start).min() {
            tcb.retransmit(seq);
        }
    }
}

impl Rules for SacksOutlastTimeout {
    fn forget_sacks(&self, _tcb: &mut Tcb) {}
}

impl reno::Rules for SacksOutlastTimeout {
    fn skips(&self, _tcb: &Tcb, sent: &Sent) -> bool {
        sent.sacked
    }
}

impl Rules for FirstSackResends {
    fn head_is_lost(&self, tcb: &Tcb) -> bool {
        tcb.board.fack().is_some()
    }
}

impl reno::Rules for FirstSackResends {
    fn shows_loss(&self, tcb: &Tcb) -> bool {
        tcb.board.fack().is_some()
    }
}

impl Rules for SackedDataFreed {
    fn forget_sacks(&self, tcb: &mut Tcb) {
        for sent in tcb.board.segments.iter().filter(|sent| sent.sacked) {
            let freed = tcb.buffer.data.iter_mut().skip((sent.range.start - tcb.una) as usize);
            freed.take(sent.len() as usize).for_each(|byte| *byte = 0);
        }
        Text.forget_sacks(tcb);
    }
}

impl Rules for EveryHoleIsLost {
    fn next_hole(&self, tcb: &Tcb, limit: u64) -> Option<usize> {
        Text.next_hole(tcb, limit.max(tcb.board.fack().unwrap_or(0)))
    }
}

impl Rules for NewDataFirst {
    fn next_hole(&self, tcb: &Tcb, limit: u64) -> Option<usize> {
        Text.next_hole(tcb, limit).filter(|_| tcb.next_new().is_none())
    }
}

impl Rules for TwoSacksSuffice {
    fn has_enough_duplicates(&self, tcb: &Tcb) -> bool {
        tcb.duplicates.count >= 2
    }
}

impl Rules for NeedsFourSacks {
    fn may_begin(&self, tcb: &Tcb) -> bool {
        tcb.phase == Phase::Open && tcb.board.lost_below(4) > 0
    }
}

impl Rules for ForwardAck {
    fn head_is_lost(&self, tcb: &Tcb) -> bool {
        tcb.board.fack().is_some_and(|fack| fack > tcb.una + 3 * tcb.mss)
    }
}
