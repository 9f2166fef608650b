//! RFC 3522: the Eifel detection algorithm (3.2) and its safe variant (3.4).

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("eifel-verdict-not-reset", "rfc3522/step.1", "SpuriousRecovery stays set from the last recovery"),
    fault("eifel-timestamp-overwritten", "rfc3522/step.2", "Each retransmission replaces RetransmitTS"),
    fault("eifel-decides-on-duplicate", "rfc3522/step.3", "A duplicate ACK's echo is taken as evidence"),
    fault("eifel-decides-on-any-ack", "rfc3522/step.3", "Later ACKs are tested too"),
    fault("eifel-equal-is-spurious", "rfc3522/step.4", "The echo is compared with <= instead of <"),
    fault("eifel-missing-echo-is-old", "rfc3522/step.4", "Without timestamps, an echo of 0 counts as older"),
    fault("eifel-ignores-dsack", "rfc3522/step.5-dsack", "A DSACK on the ACK is not looked at"),
    fault("eifel-trusts-full-ack", "rfc3522/step.5-all-acked", "An ACK of everything needs no earlier DSACK"),
    fault(
        "eifel-forgets-earlier-dsack",
        "rfc3522/step.5-seen-dsack",
        "An ACK of everything is never spurious",
    ),
    fault(
        "eifel-stores-original-timestamp",
        "rfc3522/step.6",
        "RetransmitTS is read before the segment is stamped anew",
    ),
    fault("eifel-compare-does-not-wrap", "rfc3522/step.6", "Timestamps are compared as plain integers"),
    fault("eifel-only-after-timeouts", "rfc3522/step.6", "A fast retransmit does not start the algorithm"),
    fault("eifel-safe-accepts-older", "rfc3522/safe.4", "The safe variant still accepts any older echo"),
];

#[derive(Debug, Default)]
pub(super) struct Eifel {
    /// RetransmitTS, and the original's timestamp that the safe variant keeps instead.
    retransmit_ts: u32,
    original_ts: u32,
    waiting: bool,
    spurious: bool,
    seen_dsack: bool,
}

impl Sender {
    pub(super) fn eifel_arm(&mut self) {
        let original_ts: u32 = self.board.segments.front().map_or(0, |head| head.first_tsval);
        self.detectors.eifel = Eifel {
            // Step 1
            spurious: self.detectors.eifel.spurious && self.faulty("eifel-verdict-not-reset"),
            // Step 2 and 2'
            retransmit_ts: if self.faulty("eifel-stores-original-timestamp") {
                original_ts
            } else {
                self.tsval()
            },
            original_ts,
            waiting: self.has(Mechanism::Eifel)
                && (self.recovery.episode.by_timeout || !self.faulty("eifel-only-after-timeouts")),
            seen_dsack: self.detectors.eifel.seen_dsack,
        };
    }

    pub(super) fn eifel_on_retransmission(&mut self) {
        if self.faulty("eifel-timestamp-overwritten") {
            self.detectors.eifel.retransmit_ts = self.tsval();
        }
    }

    pub(super) fn eifel_on_ack(&mut self, ack: &Ack) -> bool {
        // Step 3
        let decides: bool =
            self.detectors.eifel.waiting && (ack.advances() || self.faulty("eifel-decides-on-duplicate"));
        if decides {
            self.detectors.eifel.spurious |= self.echoes_original(ack) && self.rules_out_ack_loss(ack);
            self.detectors.eifel.waiting = self.faulty("eifel-decides-on-any-ack");
        }
        self.detectors.eifel.seen_dsack |= ack.dsack.is_some() && !self.faulty("eifel-forgets-earlier-dsack");
        // Step 6
        decides && self.detectors.eifel.spurious
    }

    /// Step 4 and 4'
    fn echoes_original(&self, ack: &Ack) -> bool {
        let Eifel { retransmit_ts, original_ts, .. } = self.detectors.eifel;
        match (ack.tsecr, self.config.fault) {
            (None, fault) => fault == Some("eifel-missing-echo-is-old"),
            (Some(echo), _) if self.has(Mechanism::EifelSafe) && !self.faulty("eifel-safe-accepts-older") => {
                echo == original_ts
            }
            (Some(echo), Some("eifel-compare-does-not-wrap")) => echo < retransmit_ts,
            (Some(echo), Some("eifel-equal-is-spurious")) => echo.wrapping_sub(retransmit_ts) as i32 <= 0,
            (Some(echo), _) => (echo.wrapping_sub(retransmit_ts) as i32) < 0,
        }
    }

    /// Step 5
    fn rules_out_ack_loss(&self, ack: &Ack) -> bool {
        if ack.dsack.is_some() && !self.faulty("eifel-ignores-dsack") {
            return false;
        }
        self.detectors.eifel.seen_dsack || ack.number < self.max || self.faulty("eifel-trusts-full-ack")
    }
}
