//! RFC 5682: F-RTO, basic (2.1) and SACK-enhanced (3.1).

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::recovery::Phase;
use crate::responses::Fallback;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("frto-within-timeout-recovery", "rfc5682/basic.1", "Every timeout starts F-RTO"),
    fault("frto-not-on-second-timeout", "rfc5682/basic.1", "A second timeout of the same segment ends F-RTO"),
    fault("frto-skips-first-duplicate", "rfc5682/basic.2a", "A duplicate as the first ACK is ignored"),
    fault("frto-accepts-split-ack", "rfc5682/basic.2a", "Any advance counts as the first ACK"),
    fault("frto-accepts-full-ack", "rfc5682/basic.2a", "An ACK of everything goes on to step 3"),
    fault("frto-sends-three", "rfc5682/basic.2b", "Three new segments are sent"),
    fault("frto-also-retransmits", "rfc5682/basic.2b", "Slow start resends beside the new segments"),
    fault(
        "frto-waits-without-new-data",
        "rfc5682/basic.2b-no-data",
        "Step 3 is entered though nothing could be sent",
    ),
    fault("frto-duplicate-is-spurious", "rfc5682/basic.3a", "Any second ACK counts as proof"),
    fault(
        "frto-falls-back-at-ssthresh",
        "rfc5682/basic.3a",
        "Retransmission resumes with a window of ssthresh",
    ),
    fault("frto-never-spurious", "rfc5682/basic.3b", "An advancing second ACK also resumes retransmission"),
    fault("frto-sack-within-fast-recovery", "rfc5682/sack.1", "A timeout during fast recovery starts F-RTO"),
    fault(
        "frto-sack-ends-on-duplicate",
        "rfc5682/sack.2",
        "A duplicate as the first ACK ends F-RTO, as in the basic form",
    ),
    fault("frto-sack-accepts-full-ack", "rfc5682/sack.2a", "An ACK of everything goes on to step 3"),
    fault("frto-sack-sends-three", "rfc5682/sack.2b", "Three new segments are sent"),
    fault("frto-sack-trusts-new-segments", "rfc5682/sack.3a", "A SACK beyond RecoveryPoint counts as proof"),
    fault(
        "frto-sack-trusts-empty-duplicate",
        "rfc5682/sack.3a",
        "A duplicate ACK without news counts as proof",
    ),
    fault("frto-sack-ignores-blocks", "rfc5682/sack.3b", "Only a cumulative ACK counts as proof"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Step {
    #[default]
    Idle,
    /// Step 2: waiting for the first ACK, which must reach this far.
    First(u64),
    /// Step 3: the new segments are out.
    Second,
}

impl Sender {
    pub(crate) fn frto_is_probing(&self) -> bool {
        self.detectors.frto == Step::Second
    }

    fn frto_uses_sack(&self) -> bool {
        self.has(Mechanism::FrtoSack) && self.connection.sack
    }

    /// Step 1. The F-RTO of 2002 takes it too.
    pub(crate) fn frto_on_timeout(&mut self) {
        let allowed: bool = match self.recovery.phase {
            Phase::Open => true,
            Phase::Fast => !self.frto_uses_sack() || self.faulty("frto-sack-within-fast-recovery"),
            Phase::Timeout if self.una == self.recovery.episode.una => {
                self.detectors.frto != Step::Idle && !self.faulty("frto-not-on-second-timeout")
            }
            Phase::Timeout => self.has(Mechanism::Frto2002) || self.faulty("frto-within-timeout-recovery"),
        };
        let on: bool = allowed && (self.has(Mechanism::Frto) || self.has(Mechanism::Frto2002));
        self.detectors.frto =
            self.board.segments.front().filter(|_| on).map_or(Step::Idle, |head| Step::First(head.range.end));
    }

    pub(super) fn frto_on_ack(&mut self, ack: &Ack) -> bool {
        // Other segments than these are ignored.
        if !self.has(Mechanism::Frto) || !(ack.advances() || ack.duplicate || !ack.sacked.is_empty()) {
            return false;
        }
        match std::mem::take(&mut self.detectors.frto) {
            Step::Idle => false,
            Step::First(resent_end) => self.frto_first_ack(ack, resent_end),
            Step::Second => self.frto_second_ack(ack),
        }
    }

    /// Step 2
    fn frto_first_ack(&mut self, ack: &Ack, resent_end: u64) -> bool {
        let sack: bool = self.frto_uses_sack();
        self.recovery.recover = self.max;
        if !ack.advances() {
            if if sack {
                !self.faulty("frto-sack-ends-on-duplicate")
            } else {
                self.faulty("frto-skips-first-duplicate")
            } {
                self.detectors.frto = Step::First(resent_end);
                return true;
            }
            return self.frto_gives_up();
        }
        // 2a
        let split: bool = ack.number < resent_end && !self.faulty("frto-accepts-split-ack");
        let full: bool = ack.number == self.max
            && !self.faulty(if sack { "frto-sack-accepts-full-ack" } else { "frto-accepts-full-ack" });
        if split || full {
            return false;
        }
        // 2b
        if self.faulty("frto-also-retransmits") {
            self.retransmit(self.una);
        }
        let count: usize =
            if self.faulty(if sack { "frto-sack-sends-three" } else { "frto-sends-three" }) { 3 } else { 2 };
        // A FIN alone is no data to probe with.
        let sent: usize = (0..count).take_while(|_| self.max < self.data_end() && self.send_new()).count();
        if sent == 0 && !self.faulty("frto-waits-without-new-data") {
            return self.frto_gives_up();
        }
        self.detectors.frto = Step::Second;
        true
    }

    /// Conventional recovery takes the ACK.
    fn frto_gives_up(&mut self) -> bool {
        if self.faulty("3g-waits-when-undetectable") {
            self.nxt = self.max;
        }
        false
    }

    /// Step 3
    fn frto_second_ack(&mut self, ack: &Ack) -> bool {
        let spurious: bool = if self.frto_uses_sack() {
            let beyond: bool = ack.delivered().any(|sent| sent.range.end > self.recovery.recover)
                && !self.faulty("frto-sack-trusts-new-segments");
            let news: bool =
                ack.advances() || (!ack.sacked.is_empty() && !self.faulty("frto-sack-ignores-blocks"));
            !beyond && (news || self.faulty("frto-sack-trusts-empty-duplicate"))
                || (ack.advances() && self.faulty("frto-sack-accepts-full-ack"))
        } else {
            (ack.advances() || self.faulty("frto-duplicate-is-spurious"))
                && !self.faulty("frto-never-spurious")
        };
        // 3b
        if spurious {
            return self.respond(ack, Fallback::Halved);
        }
        // 3a
        self.cwnd = if self.faulty("frto-falls-back-at-ssthresh") { self.ssthresh } else { 3 * self.mss };
        self.nxt = self.una;
        true
    }
}
