//! What a capture can show of one sender, given where it was taken and what it lacks.

use std::time::Duration;

use rexmit_judge::metrics::View;
use rexmit_judge::monitors::{self, Proof};
use rexmit_packets::capture::{Connection, Distance};
use rexmit_packets::timing::Timing;
use rexmit_packets::units::show_time;
use serde::Serialize;

/// Where the capture was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Vantage {
    Sender,
    Receiver,
    /// On a path so short that it makes no difference.
    BothEnds,
    Between,
    Unknown,
}

impl Vantage {
    pub(super) fn in_words(self) -> &'static str {
        match self {
            Self::Sender => "sender",
            Self::Receiver => "receiver",
            Self::BothEnds => "both ends",
            Self::Between => "between",
            Self::Unknown => "unknown",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sight {
    pub vantage: Vantage,
    pub distance: Distance,
    pub has_start: bool,
    pub has_both_directions: bool,
    has_times: bool,
    /// A SYN's timer heeds nothing but the answer, so any place will do for it.
    sends_only_syns: bool,
    /// The declared one, widened for the distance and for the capture's clock.
    pub timing: Timing,
}

impl Sight {
    pub(super) fn new(connection: &Connection, side: usize, declared: Timing) -> Self {
        let [distance, peers]: [Distance; 2] =
            [side, 1 - side].map(|end| connection.distance(end, declared.reaction));
        let vantage: Vantage = match (distance, peers) {
            (Distance::Near(_), Distance::Near(_)) => Vantage::BothEnds,
            (Distance::Near(_), _) => Vantage::Sender,
            (_, Distance::Near(_)) => Vantage::Receiver,
            (Distance::Far(_), _) => Vantage::Between,
            (Distance::Unknown, _) => Vantage::Unknown,
        };
        let way: Duration = match distance {
            Distance::Near(lag) => lag,
            // A queue may have built up since.
            Distance::Far(lag) => lag * 3 / 2,
            Distance::Unknown => Duration::ZERO,
        };
        let blur: Duration =
            connection.resolution.filter(|step| *step > Duration::from_micros(1)).unwrap_or_default();
        Self {
            vantage,
            distance,
            has_start: connection.has_handshake(),
            has_both_directions: connection.has_both_directions(),
            has_times: connection.resolution.is_some(),
            sends_only_syns: side == 0 && connection.is_attempt(),
            timing: Timing {
                tick: declared.tick + blur,
                reaction: declared.reaction + way + blur,
                ..declared
            },
        }
    }

    fn is_near(&self) -> bool {
        matches!(self.distance, Distance::Near(_))
    }

    /// The round trip between the capture and the sender.
    pub(super) fn lag(&self) -> Option<Duration> {
        match self.distance {
            Distance::Near(lag) | Distance::Far(lag) => Some(lag),
            Distance::Unknown => None,
        }
    }

    pub(super) fn view(&self) -> View {
        match self.has_both_directions && self.has_times {
            false => View::Blind,
            true if self.is_near() || self.sends_only_syns => View::Sender,
            true if self.vantage == Vantage::Receiver => View::Receiver,
            true => View::Afar,
        }
    }

    pub(super) fn shows_timers(&self) -> bool {
        self.view() == View::Sender
    }

    /// `None` if the clause cannot be judged. Else whether the capture can prove a breach of it.
    pub(super) fn proves(&self, clause: &str, is_plain: bool) -> Option<bool> {
        match monitors::proof(clause) {
            // Further off, something on the path may have made the segment.
            Proof::Stream => Some(self.is_near() && self.has_both_directions),
            Proof::Timeouts if self.view() == View::Afar && self.vantage == Vantage::Unknown => {
                is_plain.then_some(true)
            }
            Proof::Timeouts => self.shows_timers().then_some(true),
            Proof::Connection => (self.shows_timers() && self.has_start).then_some(true),
            Proof::Testbed => (self.shows_timers() && self.has_start).then_some(false),
        }
    }

    /// What is not judged, and why.
    pub(super) fn limit(&self) -> Option<String> {
        let cause: String = match self.distance {
            _ if !self.has_both_directions => "the capture has only this direction".to_owned(),
            _ if !self.has_times => "the capture's times are missing, or its clock was set back".to_owned(),
            _ if self.shows_timers() && self.has_start => return None,
            _ if self.shows_timers() => {
                return Some(
                    "the capture lacks the handshake, so of the timers only the backoff is judged".to_owned(),
                );
            }
            Distance::Far(lag) if self.has_start => {
                format!("the sender is {} away from the capture", show_time(lag))
            }
            _ => "the capture lacks the handshake, and nothing shows that it was taken at the sender"
                .to_owned(),
        };
        Some(format!("{cause}, so timers and windows are not judged"))
    }
}
