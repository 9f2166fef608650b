//! Sekiguchi's profile for 3G networks, section 4.4. Its F-RTO and Eifel response are the usual ones.

use std::time::Duration;

use crate::fault::{Fault, fault};
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("3g-initial-rto-unchanged", "3g-profile/4.4-initial", "Only the minimum RTO is raised"),
    fault("3g-minimum-rto-unchanged", "3g-profile/4.4-minimum", "Only the initial RTO is raised"),
    fault(
        "3g-goes-back-after-spike",
        "3g-profile/3.3",
        "A spurious timeout is detected, but the flight is resent all the same",
    ),
    fault(
        "3g-waits-when-undetectable",
        "3g-profile/6.3",
        "Where F-RTO cannot decide, nothing is resent until the next timeout",
    ),
];

/// Longer than the link layer's own retransmissions take.
const RADIO_RTO: Duration = Duration::from_secs(4);

impl Sender {
    pub(super) fn initial_rto(&self) -> Duration {
        self.raised(self.config.initial_rto, "3g-initial-rto-unchanged")
    }

    pub(super) fn min_rto(&self) -> Duration {
        self.raised(self.config.min_rto, "3g-minimum-rto-unchanged")
    }

    fn raised(&self, usual: Duration, unless: &str) -> Duration {
        if self.has(Mechanism::Profile3g) && !self.faulty(unless) { usual.max(RADIO_RTO) } else { usual }
    }
}
