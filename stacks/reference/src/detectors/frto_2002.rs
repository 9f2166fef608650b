//! The original F-RTO (Sarolahti, Kojo and Raatikainen, 2002), section 3.

use super::frto::Step;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "frto-2002-keeps-ssthresh",
        "frto-2002/step.1",
        "The window returns to its size before the timeout",
    ),
    fault(
        "frto-2002-retransmits-first",
        "frto-2002/step.2i",
        "The first ACK resends beside the new segments",
    ),
    fault(
        "frto-2002-waits-without-new-data",
        "frto-2002/step.2i",
        "Step 3 is entered though nothing could be sent",
    ),
    fault(
        "frto-2002-probes-on-duplicate",
        "frto-2002/step.2ii",
        "A duplicate as the first ACK also releases new segments",
    ),
    fault("frto-2002-slow-starts", "frto-2002/step.3i", "The window is not raised to ssthresh"),
    fault(
        "frto-2002-keeps-going-back",
        "frto-2002/step.3i",
        "Retransmission goes on after a spurious timeout",
    ),
    fault(
        "frto-2002-trusts-duplicate",
        "frto-2002/step.3ii",
        "A duplicate as the second ACK does not resume retransmission",
    ),
    fault("frto-2002-no-burst-limit", "frto-2002/3-burst", "An ACK may release the whole halved window"),
];

const BURST: u64 = 3;

impl Sender {
    pub(super) fn frto_2002_on_ack(&mut self, ack: &Ack) -> bool {
        if !self.has(Mechanism::Frto2002) || !(ack.advances() || ack.duplicate) {
            return false;
        }
        match (std::mem::take(&mut self.detectors.frto), ack.advances()) {
            (Step::Idle, _) => return false,
            // 2ii: the window is one segment already.
            (Step::First(_), false) if !self.faulty("frto-2002-probes-on-duplicate") => return false,
            // 2i
            (Step::First(_), _) => {
                if self.faulty("frto-2002-retransmits-first") {
                    self.retransmit(self.una);
                }
                if (0..2).take_while(|_| self.send_new()).count() == 0
                    && !self.faulty("frto-2002-waits-without-new-data")
                {
                    return false;
                }
                self.detectors.frto = Step::Second;
            }
            // 3ii
            (Step::Second, false) if !self.faulty("frto-2002-trusts-duplicate") => {
                (self.cwnd, self.nxt) = (3 * self.mss, self.una)
            }
            // 3i
            (Step::Second, _) => {
                self.detectors.found_spurious = true;
                self.abandon_recovery();
                if self.faulty("frto-2002-keeps-ssthresh") {
                    self.ssthresh = self.recovery.episode.flight;
                }
                if self.faulty("frto-2002-keeps-going-back") {
                    self.nxt = self.una;
                }
                self.cwnd = if self.faulty("frto-2002-slow-starts") { 3 * self.mss } else { self.ssthresh };
                if !self.faulty("frto-2002-no-burst-limit") {
                    self.cwnd = self.cwnd.min(self.flight() + BURST * self.mss);
                }
            }
        }
        true
    }
}
