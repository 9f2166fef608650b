//! The response of the original Eifel algorithm (Ludwig and Katz, 2000), section 4.2.

use crate::fault::{Fault, fault};
use crate::recovery::Episode;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "eifel-2000-restores-only-ssthresh",
        "eifel-2000/4.2-one",
        "After one retransmission, cwnd is not restored",
    ),
    fault("eifel-2000-restores-after-two", "eifel-2000/4.2-two", "Two retransmissions are treated like one"),
    fault(
        "eifel-2000-fast-retransmit-not-counted",
        "eifel-2000/4.2-two",
        "A fast retransmit does not count as a retransmission",
    ),
    fault(
        "eifel-2000-halves-after-three",
        "eifel-2000/4.2-more",
        "Three retransmissions are treated like two",
    ),
    fault(
        "eifel-2000-keeps-going-back",
        "eifel-2000/4.2-resume",
        "Transmission resumes at the oldest segment",
    ),
    fault(
        "eifel-2000-keeps-fast-recovery",
        "eifel-2000/4.2-fast-retransmit",
        "A spurious fast retransmit is not undone",
    ),
];

impl Sender {
    pub(super) fn eifel_2000_response(&mut self, episode: &Episode) {
        self.abandon_recovery();
        if self.faulty("eifel-2000-keeps-going-back") {
            self.nxt = self.una;
        }
        // Footnote 5: a fast retransmit counts too.
        let uncounted: bool = !episode.by_timeout && self.faulty("eifel-2000-fast-retransmit-not-counted");
        let grade: u32 = match (episode.head_retransmissions - u32::from(uncounted), self.config.fault) {
            (1, Some("eifel-2000-keeps-fast-recovery")) if !episode.by_timeout => 2,
            (2, Some("eifel-2000-restores-after-two")) => 1,
            (3.., Some("eifel-2000-halves-after-three")) => 2,
            (count, _) => count,
        };
        match grade {
            0 | 1 if self.faulty("eifel-2000-restores-only-ssthresh") => self.ssthresh = episode.ssthresh,
            0 | 1 => (self.cwnd, self.ssthresh) = (episode.cwnd, episode.ssthresh),
            2 => self.cwnd = self.ssthresh,
            _ => self.cwnd = self.mss,
        }
    }
}
