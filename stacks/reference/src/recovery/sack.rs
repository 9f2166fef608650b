//! RFC 6675: loss recovery from the SACK scoreboard.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("sack-repairs-only-the-first-hole", "rfc6675/4-next-seg", "Later holes wait for a partial ACK"),
    fault("sack-resends-sacked-data", "rfc6675/4-sacked", "Everything below the highest SACK is resent"),
    fault(
        "sack-counts-only-acks",
        "rfc6675/5-is-lost",
        "Recovery starts on three ACKs, never on three SACKed segments",
    ),
    fault(
        "sack-pipe-ignored",
        "rfc6675/5-pipe",
        "Each SACK in recovery releases a segment, whatever the pipe",
    ),
];

impl Sender {
    pub(crate) fn recovers_by_sack(&self) -> bool {
        self.has(Mechanism::SackRecovery) && self.connection.sack
    }

    pub(crate) fn in_sack_recovery(&self) -> bool {
        self.recovers_by_sack() && self.recovery.phase == Phase::Fast
    }

    pub(crate) fn skips_sacked(&self, sent: &Sent) -> bool {
        sent.sacked && self.recovers_by_sack()
    }

    /// Section 5, steps 1 and 2. By 5.1, no new recovery starts within that of a timeout.
    pub(super) fn sack_shows_loss(&self) -> bool {
        let is_lost: bool =
            self.una < self.board.lost_below(self.dup_thresh()) && !self.faulty("sack-counts-only-acks");
        self.recovery.phase == Phase::Open && (self.recovery.dupacks >= self.dup_thresh() || is_lost)
    }

    /// Step 4.3
    pub(crate) fn begin_sack_recovery(&mut self) {
        self.board.segments.iter_mut().for_each(|sent| sent.repaired = sent.range.start == self.una);
        self.recovery.rescue = self.board.segments.front().map_or(0, |head| head.range.end);
        self.recovery.sacked_orders.clear();
    }

    /// Steps A and B
    pub(super) fn sack_recovery_on_ack(&mut self, ack: &Ack) {
        if self.una >= self.recovery.recover {
            self.recovery.phase = Phase::Open;
            self.board.segments.iter_mut().for_each(|sent| sent.repaired = false);
            return self.ncr_on_recovery_end();
        }
        self.lrd_on_ack(ack);
        if self.faulty("sack-pipe-ignored") {
            self.cwnd = self.board.pipe(self.dup_thresh()) + self.mss;
        }
    }

    /// Step C
    pub(crate) fn send_by_pipe(&mut self) {
        while self.board.pipe(self.dup_thresh()) + self.mss <= self.cwnd && self.send_next_seg() {}
    }

    /// Section 4, NextSeg. Returns whether it sent something.
    fn send_next_seg(&mut self) -> bool {
        let lost_below: u64 = self.board.lost_below(self.dup_thresh()).max(self.responses.lost_below);
        // Rules 1, 2 and 3
        self.repair_below(lost_below)
            || self.send_new()
            || self.repair_below(self.board.fack().unwrap_or(0))
            || self.rescue()
    }

    fn repair_below(&mut self, limit: u64) -> bool {
        let limit: u64 =
            if self.faulty("sack-repairs-only-the-first-hole") { limit.min(self.una + 1) } else { limit };
        let wanted = |sent: &Sent| {
            sent.range.start < limit
                && !sent.repaired
                && (!sent.sacked || self.faulty("sack-resends-sacked-data"))
        };
        let next: Option<usize> = match self.faulty("lrd-resends-highest-first") {
            false => self.board.segments.iter().position(wanted),
            true => self.board.segments.iter().rposition(wanted),
        };
        let Some(at) = next else { return false };
        self.board.segments[at].repaired = true;
        self.retransmit(self.board.segments[at].range.start);
        true
    }

    /// Rule 4
    fn rescue(&mut self) -> bool {
        let allowed: bool = self.una > self.recovery.rescue && !self.faulty("lrd-no-rescue");
        let Some(highest) = self
            .board
            .holes()
            .next_back()
            .filter(|sent| allowed && !sent.repaired)
            .map(|sent| sent.range.start)
        else {
            return false;
        };
        self.recovery.rescue = self.recovery.recover;
        self.retransmit(highest);
        true
    }

    /// RFC 2018, section 8: the receiver may have thrown away what it SACKed.
    pub(super) fn forget_sacks(&mut self) {
        let keep: bool = self.faulty("dclor-trusts-old-sacks");
        self.board
            .segments
            .iter_mut()
            .for_each(|sent| (sent.sacked, sent.repaired) = (sent.sacked && keep, false));
    }
}
