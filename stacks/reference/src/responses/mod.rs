//! What the sender does once a loss recovery is known to be spurious.

mod dclor;
mod eifel_2000;
mod rfc4015;

use crate::fault::Fault;
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::recovery::Episode;
use crate::sender::Sender;

pub(crate) const FAULTS: &[&[Fault]] = &[rfc4015::FAULTS, eifel_2000::FAULTS, dclor::FAULTS];

/// What a detector's own text does if no response is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fallback {
    /// Stop retransmitting after a timeout, and go on at half the old window.
    Halved,
    /// Put cwnd and ssthresh back.
    Restored,
}

#[derive(Debug, Default)]
pub(crate) struct Responses {
    /// RFC 4015 still has to adapt the timer.
    adapt_timer: Option<Episode>,
    dclor: dclor::Dclor,
    /// DCLOR has declared the holes below this lost.
    pub lost_below: u64,
}

impl Sender {
    /// Returns whether the recovery was taken back.
    pub(crate) fn respond(&mut self, ack: &Ack, fallback: Fallback) -> bool {
        let episode: Episode = self.recovery.episode.clone();
        self.detectors.found_spurious = true;
        if episode.by_timeout {
            self.eifel_timer_on_spurious_timeout();
        }
        if self.has(Mechanism::Eifel2000) {
            self.eifel_2000_response(&episode);
        } else if episode.by_timeout && self.dclor_applies() {
            self.dclor_response(&episode, ack);
        } else if episode.by_timeout && self.has(Mechanism::EifelResponse) {
            self.abandon_recovery();
            self.eifel_response(episode, ack);
        } else if fallback == Fallback::Restored {
            self.abandon_recovery();
            (self.cwnd, self.ssthresh) = (episode.cwnd, episode.ssthresh);
        } else if episode.by_timeout {
            self.abandon_recovery();
            self.cwnd = self.ssthresh;
        } else {
            return false;
        }
        true
    }

    /// The retransmissions are history by now, so only the congestion state is left to mend.
    pub(crate) fn respond_late(&mut self, ack: &Ack) {
        let episode: Episode = self.recovery.episode.clone();
        self.detectors.found_spurious = true;
        self.recovery.episode.undone = true;
        if episode.by_timeout && self.has(Mechanism::EifelResponse) {
            if !self.faulty("response-ignores-late-detection") {
                self.eifel_response(episode, ack);
            }
        } else {
            self.ssthresh = episode.ssthresh.max(episode.flight);
        }
    }
}
