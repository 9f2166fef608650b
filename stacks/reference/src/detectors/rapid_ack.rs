//! ACKs that come too soon to answer a retransmission: Allman and Paxson's rule (section 2.8),
//! and Miyake's (section 4).

use std::time::Duration;

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::recovery::Phase;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("rapid-ack-timed-from-original", "rapid-ack/rapid", "The ACK's delay is counted from the original"),
    fault("rapid-ack-compared-with-rto", "rapid-ack/late", "The delay is compared with the RTO, not the RTT"),
    fault(
        "rapid-ack-whole-minimum",
        "rapid-ack/allman.half",
        "The threshold is the minimum RTT, not half of it",
    ),
    fault(
        "rapid-ack-half-of-srtt",
        "rapid-ack/allman.minimum",
        "The threshold is half of SRTT, not of the minimum RTT",
    ),
    fault("miyake-first-ack-only", "rapid-ack/miyake.4.1", "ACKs during go-back-N are not timed"),
    fault(
        "miyake-no-two-segment-rule",
        "rapid-ack/miyake.4.2",
        "An ACK beyond the retransmission is not noticed",
    ),
    fault(
        "miyake-trusts-full-ack",
        "rapid-ack/miyake.4.4",
        "An ACK of everything counts as one beyond the retransmission",
    ),
    fault("miyake-ignores-duplicates", "rapid-ack/miyake.4.4", "A duplicate ACK does not end the detection"),
];

/// Miyake leaves this share of SRTT open.
const ALPHA: f64 = 0.5;

/// These rules need a finer clock than a coarse timer has, so they keep their own figures.
#[derive(Debug, Default)]
pub(super) struct Rapid {
    min_rtt: Option<Duration>,
    srtt: Option<Duration>,
    /// The two as they were when the recovery began, while detection is on.
    saved: Option<(Duration, Duration)>,
}

impl Sender {
    pub(crate) fn note_rtt(&mut self, rtt: Duration) {
        let state: &mut Rapid = &mut self.detectors.rapid;
        state.min_rtt = Some(state.min_rtt.map_or(rtt, |least| least.min(rtt)));
        state.srtt = Some(state.srtt.map_or(rtt, |srtt| (7 * srtt + rtt) / 8));
    }

    pub(super) fn rapid_arm(&mut self) {
        let on: bool = self.has(Mechanism::RapidAck) && self.recovery.episode.by_timeout;
        let state: &mut Rapid = &mut self.detectors.rapid;
        state.saved = state.min_rtt.zip(state.srtt).filter(|_| on);
    }

    pub(super) fn rapid_on_ack(&mut self, ack: &Ack) -> bool {
        let Some((min_rtt, srtt)) =
            self.detectors.rapid.saved.filter(|_| self.recovery.phase == Phase::Timeout)
        else {
            return false;
        };
        let miyake: bool = self.has(Mechanism::Miyake);
        // Miyake, 4.4
        let full: bool = ack.number >= self.recovery.recover && !self.faulty("miyake-trusts-full-ack");
        if miyake && (full || (ack.duplicate && !self.faulty("miyake-ignores-duplicates"))) {
            self.detectors.rapid.saved = None;
            return false;
        }
        let Some(oldest) = ack.covered.first() else { return false };
        let delay: Duration = self.now
            - if self.faulty("rapid-ack-timed-from-original") { oldest.first_sent } else { oldest.last_sent };
        let first: bool = self.recovery.episode.acceptable_acks == 0;
        // After a second timeout the ACK may answer the first retransmission.
        let in_time = |limit: Duration| oldest.retransmissions == 1 && delay < limit;
        // Miyake, 4.2
        let beyond: bool =
            miyake && ack.number > self.recovery.resent_end && !self.faulty("miyake-no-two-segment-rule");
        beyond
            || match (first, miyake, self.config.fault) {
                (true, _, Some("rapid-ack-compared-with-rto")) => in_time(self.recovery.episode.rto),
                (true, false, Some("rapid-ack-whole-minimum")) => in_time(min_rtt),
                (true, false, Some("rapid-ack-half-of-srtt")) => in_time(srtt / 2),
                (true, false, _) => in_time(min_rtt / 2),
                // Miyake, 4.1
                (true, true, _) => in_time(srtt),
                (false, true, fault) => {
                    fault != Some("miyake-first-ack-only") && in_time(srtt.mul_f64(ALPHA))
                }
                (false, false, _) => false,
            }
    }
}
