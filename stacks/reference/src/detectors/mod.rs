//! Finding out that a loss recovery was not needed.

mod dsack;
mod ecn_nonce;
mod eifel;
mod frto;
mod frto_2002;
mod rapid_ack;
mod srd;

use crate::fault::Fault;
use crate::input::Ack;
use crate::recovery::Phase;
use crate::responses::Fallback;
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(crate) const FAULTS: &[&[Fault]] = &[
    eifel::FAULTS,
    dsack::FAULTS,
    frto::FAULTS,
    frto_2002::FAULTS,
    srd::FAULTS,
    ecn_nonce::FAULTS,
    rapid_ack::FAULTS,
];

#[derive(Debug, Default)]
pub(crate) struct Detectors {
    eifel: eifel::Eifel,
    dsack: dsack::Dsack,
    frto: frto::Step,
    pub srd: srd::Srd,
    nonce_sum: Option<bool>,
    rapid: rapid_ack::Rapid,
    /// For the adapter to report.
    pub found_spurious: bool,
}

impl Sender {
    /// A loss recovery begins.
    pub(crate) fn arm_detectors(&mut self) {
        self.eifel_arm();
        self.dsack_arm();
        self.srd_arm();
        self.rapid_arm();
    }

    /// The recovery has been settled one way or another.
    pub(crate) fn stand_down_detectors(&mut self) {
        self.detectors.frto = frto::Step::Idle;
    }

    /// `sent` is about to be retransmitted.
    pub(crate) fn note_retransmission(&mut self, sent: &Sent) {
        self.recovery.episode.head_retransmissions +=
            u32::from(sent.range.start == self.recovery.episode.una);
        self.recovery.resent_end = self.recovery.resent_end.max(sent.range.end);
        self.eifel_on_retransmission();
        self.dsack_on_retransmission(sent);
        self.srd_on_retransmission(sent);
    }

    /// The detectors that decide during the recovery. Returns whether the window is set for this ACK.
    pub(crate) fn detect(&mut self, ack: &Ack) -> bool {
        // Each hears every ACK, since each keeps some history.
        let verdicts = [
            (self.eifel_on_ack(ack), Fallback::Halved),
            (self.nonce_on_ack(ack), Fallback::Restored),
            (self.rapid_on_ack(ack), Fallback::Restored),
        ];
        self.recovery.episode.acceptable_acks += u32::from(ack.advances());
        let spurious =
            verdicts.into_iter().find(|(spurious, _)| *spurious && self.recovery.phase != Phase::Open);
        spurious.is_some_and(|(_, fallback)| self.respond(ack, fallback))
            || self.frto_on_ack(ack)
            || self.frto_2002_on_ack(ack)
    }

    /// The detectors that wait until every retransmission is accounted for.
    pub(crate) fn detect_in_hindsight(&mut self, ack: &Ack) {
        let verdicts: [bool; 2] = [self.dsack_on_ack(ack), self.srd_on_ack(ack)];
        if verdicts.contains(&true) && !self.recovery.episode.undone {
            self.respond_late(ack);
        }
    }
}
