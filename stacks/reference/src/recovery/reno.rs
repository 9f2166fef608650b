//! RFC 5681: slow start, congestion avoidance, fast retransmit and fast recovery.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("window-update-counts-as-duplicate", "rfc5681/2-duplicate-ack", "The window is not compared"),
    fault(
        "data-counts-as-duplicate",
        "rfc5681/2-duplicate-ack",
        "A segment with data can be a duplicate ACK",
    ),
    fault("initial-window-not-applied", "rfc5681/3.1-initial-window", "cwnd starts at the largest window"),
    fault("timeout-keeps-ssthresh", "rfc5681/3.1-ssthresh", "A timeout does not lower ssthresh"),
    fault(
        "last-segment-ignores-window",
        "rfc5681/3.1-loss-window",
        "After a close, the last segment leaves whatever cwnd says",
    ),
    fault("timeout-only-halves-window", "rfc5681/3.1-loss-window", "A timeout sets cwnd to ssthresh"),
    fault(
        "slow-start-grows-twice",
        "rfc5681/3.1-slow-start",
        "After a timeout, each ACK opens the window by two segments",
    ),
    fault("threshold-is-two", "rfc5681/3.2-threshold", "The original ACK is counted among the three"),
    fault("first-duplicate-retransmits", "rfc5681/3.2-threshold", "Any duplicate ACK is taken for a loss"),
    fault(
        "count-survives-new-ack",
        "rfc5681/3.2-threshold",
        "An ACK of new data does not reset the count of duplicates",
    ),
    fault("threshold-is-four", "rfc5681/3.2-fast-retransmit", "The count is compared with > instead of >="),
    fault(
        "sequence-compare-does-not-wrap",
        "rfc5681/3.2-fast-retransmit",
        "Sequence numbers are compared as plain integers",
    ),
    fault(
        "fast-retransmit-goes-back",
        "rfc5681/3.2-one-segment",
        "Three duplicate ACKs make it resend the whole window",
    ),
    fault(
        "fast-retransmit-keeps-window",
        "rfc5681/3.2-halve",
        "A fast retransmit does not lower ssthresh below the flight",
    ),
    fault("window-not-deflated", "rfc5681/3.2-deflate", "The inflated window stays after fast recovery"),
];

impl Sender {
    pub(crate) fn dup_thresh(&self) -> u64 {
        match self.config.fault {
            Some("first-duplicate-retransmits") => 1,
            Some("threshold-is-two") => 2,
            Some("threshold-is-four") => 4,
            _ => self.ncr_dup_thresh().unwrap_or(3),
        }
    }

    /// With SACK recovery, an ACK is a duplicate if it SACKs something new.
    pub(crate) fn is_duplicate(&self, ack: &Ack) -> bool {
        let dsack_counts: bool = ack.dsack.is_some() && self.faulty("srd-duplication-counts-as-loss");
        if self.recovers_by_sack() { !ack.sacked.is_empty() || dsack_counts } else { ack.duplicate }
    }

    pub(crate) fn count_duplicates(&mut self, ack: &Ack) {
        if ack.advances() && !self.faulty("count-survives-new-ack") {
            (self.recovery.dupacks, self.recovery.limited) = (0, 0);
        }
        self.recovery.dupacks += u64::from(self.is_duplicate(ack));
    }

    /// What an ACK does when no optional mechanism has taken it over.
    pub(crate) fn recover_on_ack(&mut self, ack: &Ack) {
        match self.recovery.phase {
            Phase::Fast if self.recovers_by_sack() => self.sack_recovery_on_ack(ack),
            Phase::Fast if ack.advances() => self.end_fast_recovery(ack),
            // 3.2, step 4
            Phase::Fast => self.cwnd += self.mss * u64::from(ack.duplicate),
            Phase::Open | Phase::Timeout => self.open_window(ack),
        }
        if self.recovery.phase == Phase::Timeout && self.una >= self.recovery.recover {
            self.recovery.phase = Phase::Open;
            self.restore_by_mistake();
        }
        if self.recovery.phase == Phase::Fast {
            return;
        }
        if self.is_duplicate(ack) && self.head_seems_lost() {
            // 3.2: limited transmit's segments do not count toward the flight.
            self.fast_retransmit(self.flight() - self.recovery.limited);
        } else {
            self.limited_transmit(ack);
        }
    }

    pub(super) fn head_seems_lost(&self) -> bool {
        if self.recovers_by_sack() {
            self.sack_shows_loss()
        } else {
            self.recovery.dupacks == self.dup_thresh() && self.may_fast_retransmit()
        }
    }

    /// 3.1
    pub(crate) fn open_window(&mut self, ack: &Ack) {
        if ack.ece {
            return;
        }
        if self.cwnd < self.ssthresh {
            let twice: bool = self.recovery.phase == Phase::Timeout && self.faulty("slow-start-grows-twice");
            self.cwnd += ack.acked.min(self.mss) * if twice { 2 } else { 1 };
            return;
        }
        self.recovery.avoidance_credit +=
            if self.config.count_acks { ack.acked.min(self.mss) } else { ack.acked };
        if self.recovery.avoidance_credit >= self.cwnd {
            (self.recovery.avoidance_credit, self.cwnd) = (0, self.cwnd + self.mss);
        }
    }

    /// 3.2, steps 2 and 3
    pub(super) fn fast_retransmit(&mut self, flight: u64) {
        self.begin_recovery(false);
        (self.recovery.phase, self.recovery.recover) = (Phase::Fast, self.max);
        self.ssthresh = if self.faulty("fast-retransmit-keeps-window") { flight } else { self.half(flight) };
        self.cwnd = self.ssthresh + if self.recovers_by_sack() { 0 } else { 3 * self.mss };
        self.srd_on_recovery();
        self.begin_sack_recovery();
        self.retransmit(self.una);
        self.timer_on_fast_retransmit();
        if self.faulty("fast-retransmit-goes-back") {
            self.nxt = self.una + self.mss;
        }
    }

    /// 3.2, step 6
    fn end_fast_recovery(&mut self, ack: &Ack) {
        if self.new_reno_on_partial_ack(ack) {
            return;
        }
        self.recovery.phase = Phase::Open;
        if !self.faulty("window-not-deflated") {
            self.cwnd = self.ssthresh;
        }
    }

    /// 3.1. The timer itself then resends the first segment.
    pub(crate) fn recover_on_timeout(&mut self) {
        let first: bool = self.timers.timeouts_in_a_row == 1;
        self.frto_on_timeout();
        self.resave_by_mistake();
        self.begin_recovery(true);
        self.ncr_on_timeout();
        self.dclor_on_timeout();
        self.srd_on_recovery();
        if first && !self.faulty("timeout-keeps-ssthresh") {
            self.ssthresh = self.half(self.flight());
        }
        self.cwnd = if self.faulty("timeout-only-halves-window") { self.ssthresh } else { self.mss };
        (self.recovery.phase, self.recovery.recover) = (Phase::Timeout, self.max);
        self.fast_timeout_on_timeout();
        self.forget_sacks();
        self.nxt = self.board.segments.front().map_or(self.una, |head| head.range.end);
    }

    /// RFC 3168, 6.1.2: one reduction for each window of data.
    pub(crate) fn on_ecn_echo(&mut self, ack: &Ack) {
        if ack.ece && self.una > self.recovery.reduced_until && self.recovery.phase == Phase::Open {
            self.ssthresh = self.half(self.flight() + ack.acked);
            self.cwnd = self.cwnd.min(self.ssthresh);
            (self.recovery.reduced_until, self.recovery.send_cwr) = (self.max, true);
        }
    }

    /// 4.1
    pub(crate) fn restart_after_idle(&mut self) {
        let idle: bool = self.flight() == 0
            && self.now > self.timers.last_sent.max(self.timers.last_ack) + self.timers.rto;
        if idle {
            self.cwnd = self.cwnd.min(self.initial_window());
        }
    }
}
