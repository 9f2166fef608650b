//! Spurious retransmission detection with the TCP Echo option (Zimmermann and Scheffenegger), section 3.3.

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::packet::Segment;
use crate::recovery::Phase;
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "srd-echo-without-agreement",
        "srd/echo-negotiation",
        "The option is sent though the peer never replied to it",
    ),
    fault(
        "srd-echo-only-on-retransmissions",
        "srd/3.3-every-segment",
        "Original data carries no Echo option",
    ),
    fault(
        "srd-counter-ignores-recovery",
        "srd/3.3-counter",
        "Entering recovery and timeouts do not raise the counter",
    ),
    fault(
        "srd-counter-ignores-repeats",
        "srd/3.3-counter",
        "Resending a retransmission does not raise the counter",
    ),
    fault(
        "srd-compares-greater",
        "srd/3.3-spurious",
        "A retransmission counts as spurious if the echo is greater, not less",
    ),
    fault("srd-equal-is-spurious", "srd/3.3-no-undo", "The echo is compared with <= instead of <"),
    fault(
        "srd-one-spurious-undoes",
        "srd/3.3-no-undo",
        "One spurious retransmission undoes the recovery, though another was valid",
    ),
    fault("srd-duplication-counts-as-loss", "srd/4-duplication", "DSACKs count as duplicate ACKs"),
];

#[derive(Debug, Default)]
pub(crate) struct Srd {
    pub counter: u16,
    /// Whether the counter has just been raised for the coming retransmission.
    raised: bool,
    /// What this recovery's retransmissions have turned out to be.
    spurious: bool,
    valid: bool,
}

impl Sender {
    /// Section 6 advises against the bare counter, so it is offset by a secret of the connection.
    fn echo_mask(&self) -> u16 {
        (self.setup.seed >> 16) as u16
    }

    pub(crate) fn echo_value(&self) -> Option<u16> {
        self.connection.echo.then(|| self.detectors.srd.counter.wrapping_add(self.echo_mask()))
    }

    /// The option needs a reply in the handshake, and SRD needs SACK.
    pub(crate) fn agree_on_echo(&mut self, syn: &Segment) {
        self.connection.echo &=
            (syn.echo.is_some() && self.connection.sack) || self.faulty("srd-echo-without-agreement");
    }

    pub(crate) fn omit_echo_by_mistake(&self, segment: &mut Segment, sent: &Sent) {
        segment
            .echo
            .take_if(|_| sent.retransmissions == 0 && self.faulty("srd-echo-only-on-retransmissions"));
    }

    pub(super) fn srd_arm(&mut self) {
        (self.detectors.srd.spurious, self.detectors.srd.valid) = (false, false);
    }

    /// A fast retransmit or a timeout.
    pub(crate) fn srd_on_recovery(&mut self) {
        self.detectors.srd.counter =
            self.detectors.srd.counter.wrapping_add((!self.faulty("srd-counter-ignores-recovery")).into());
        self.detectors.srd.raised = true;
    }

    pub(super) fn srd_on_retransmission(&mut self, sent: &Sent) {
        if !std::mem::take(&mut self.detectors.srd.raised)
            && sent.retransmissions > 0
            && !self.faulty("srd-counter-ignores-repeats")
        {
            self.detectors.srd.counter = self.detectors.srd.counter.wrapping_add(1);
        }
    }

    /// Returns true once the recovery is over with only spurious retransmissions.
    pub(super) fn srd_on_ack(&mut self, ack: &Ack) -> bool {
        let Some(echo) =
            ack.echo.filter(|_| self.connection.echo).map(|echo| echo.wrapping_sub(self.echo_mask()))
        else {
            return false;
        };
        for sent in ack.delivered().filter(|sent| sent.retransmissions > 0) {
            let age: i16 = sent.counter.wrapping_sub(echo) as i16;
            let older: bool = match self.config.fault {
                Some("srd-compares-greater") => age < 0,
                Some("srd-equal-is-spurious") => age >= 0,
                // An echo of an earlier retransmission shows that that one was needed.
                _ => age >= sent.retransmissions as i16,
            };
            self.detectors.srd.spurious |= older;
            self.detectors.srd.valid |= !older && !self.faulty("srd-one-spurious-undoes");
        }
        self.recovery.phase == Phase::Open
            && std::mem::take(&mut self.detectors.srd.spurious)
            && !self.detectors.srd.valid
    }
}
