//! DCLOR (Swami and Le), section 4: after a spurious timeout, trust only the ACKs of new data.

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::recovery::{Episode, Phase};
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("dclor-counts-backed-off-timeouts", "dclor/step.1", "N-RTO is the number of timeouts that fired"),
    fault("dclor-no-floor", "dclor/step.2", "cwnd may fall to one segment"),
    fault("dclor-window-not-halved", "dclor/step.2", "cwnd is the whole pipe"),
    fault("dclor-no-counter", "dclor/step.3", "Every stalled ACK releases a segment"),
    fault("dclor-recovers-on-stalled-sacks", "dclor/step.3", "SACKs below SS_PTR start loss recovery"),
    fault(
        "dclor-resends-tail-on-each-ack",
        "dclor/step.3-tail",
        "Without new data, each ACK resends the last segment",
    ),
    fault("dclor-keeps-ssthresh-halved", "dclor/step.4", "The timeout's ssthresh stays"),
    fault(
        "dclor-no-recovery-on-new-sack",
        "dclor/step.5",
        "A SACK beyond SS_PTR does not mark the holes lost",
    ),
    fault("dclor-before-any-sack", "dclor/6-first-sack", "DCLOR runs as soon as SACK is permitted"),
    fault("dclor-trusts-old-sacks", "dclor/6-reneging", "A timeout keeps the SACK marks"),
];

#[derive(Debug, Default)]
pub(super) struct Dclor {
    seen_sack: bool,
    /// As it was when the timeout came.
    usable: bool,
    waiting: Option<Waiting>,
}

#[derive(Clone, Copy, Debug)]
struct Waiting {
    ss_ptr: u64,
    pipe: u64,
    /// dclor_cntr, in bytes.
    sent: u64,
    tail_resent: bool,
}

impl Sender {
    pub(crate) fn dclor_is_waiting(&self) -> bool {
        self.responses.dclor.waiting.is_some()
    }

    /// Section 6
    pub(crate) fn dclor_on_timeout(&mut self) {
        let eager: bool = self.connection.sack && self.faulty("dclor-before-any-sack");
        let state: &mut Dclor = &mut self.responses.dclor;
        (state.usable, state.waiting) = (state.seen_sack || eager, None);
    }

    pub(super) fn dclor_applies(&self) -> bool {
        self.has(Mechanism::Dclor) && self.responses.dclor.usable
    }

    pub(super) fn dclor_response(&mut self, episode: &Episode, ack: &Ack) {
        self.abandon_recovery();
        // Step 1
        let n_rto: u32 = match self.config.fault {
            Some("dclor-counts-backed-off-timeouts") => episode.head_retransmissions,
            Some("dclor-window-not-halved") => 0,
            _ => 1 + ((self.now - episode.started).as_nanos() / episode.rto.as_nanos()) as u32,
        };
        if !self.faulty("dclor-keeps-ssthresh-halved") {
            self.ssthresh = episode.ssthresh;
        }
        // Step 2
        let pipe: u64 = self.flight() + ack.acked;
        self.cwnd = self.mss
            * (pipe / self.mss).unbounded_shr(n_rto).max(if self.faulty("dclor-no-floor") { 1 } else { 2 });
        self.responses.dclor.waiting =
            Some(Waiting { ss_ptr: episode.high, pipe, sent: 0, tail_resent: false });
        self.dclor_on_ack(ack);
    }

    pub(crate) fn dclor_on_ack(&mut self, ack: &Ack) -> bool {
        self.responses.dclor.seen_sack |= ack.has_sack || ack.dsack.is_some();
        let Some(mut waiting) = self.responses.dclor.waiting.take() else { return false };
        let fresh: Option<u64> =
            ack.sacked.iter().map(|sent| sent.range.start).filter(|start| *start >= waiting.ss_ptr).min();
        if let Some(left_edge) = fresh {
            // Step 5
            (self.cwnd, self.ssthresh) = (self.cwnd + self.mss, self.half(waiting.pipe));
            if !self.faulty("dclor-no-recovery-on-new-sack") {
                (self.recovery.phase, self.recovery.recover, self.responses.lost_below) =
                    (Phase::Fast, self.max, left_edge);
                self.begin_sack_recovery();
                self.retransmit(self.una);
            }
        } else if ack.number > waiting.ss_ptr || self.flight() == 0 {
            // Step 4
            self.cwnd += self.mss;
        } else if self.faulty("dclor-recovers-on-stalled-sacks") && self.recovery.dupacks >= 3 {
            return false;
        } else {
            // Step 3
            if self.next_new().is_none() {
                if !waiting.tail_resent || self.faulty("dclor-resends-tail-on-each-ack") {
                    self.retransmit(self.max - 1);
                }
                waiting.tail_resent = true;
            } else if (waiting.sent < self.cwnd || self.faulty("dclor-no-counter"))
                && ack.delivered().next().is_some()
                && self.send_new()
            {
                waiting.sent += self.mss;
            }
            self.responses.dclor.waiting = Some(waiting);
        }
        true
    }
}
