//! Where a capture was taken, from how soon each end answers what passes there.

use std::time::Duration;

use super::{Connection, End};
use crate::wire::{Flags, Segment};

const INITIAL_TTLS: [u8; 3] = [64, 128, 255];
/// An end that answers within this, and ten times as soon as the other, is a slow host and not a far one.
const SLOW_HOST: Duration = Duration::from_millis(20);

/// The times are round trips between the capture and the end, its reaction included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distance {
    Near(Duration),
    Far(Duration),
    Unknown,
}

/// Times what one end sends until the other answers.
#[derive(Clone, Debug, Default)]
pub(super) struct Stopwatch {
    /// The ACK and the echo that are awaited, and since when.
    ack: Option<(u32, Duration, bool)>,
    echo: Option<(u32, Duration)>,
    last_tsval: Option<u32>,
    /// The other end's quickest answer, and whether one was in the handshake, where nothing is delayed.
    least: Option<Duration>,
    is_firm: bool,
}

pub(super) fn is_after(one: u32, other: u32) -> bool {
    (one.wrapping_sub(other) as i32) > 0
}

impl Stopwatch {
    /// `end` is where the segment ends, if it takes sequence space.
    pub(super) fn sent(&mut self, segment: &Segment, time: Duration, end: Option<u32>, is_new: bool) {
        let is_syn = segment.flags.contains(Flags::SYN);
        if let Some(end) = end {
            // Karn's rule.
            self.ack = self
                .ack
                .or(Some((if is_syn { segment.seq.wrapping_add(1) } else { end }, time, is_syn)))
                .filter(|_| is_new);
        }
        let Some((value, _)) = segment.timestamps() else { return };
        if self.last_tsval.map_or(is_syn, |last| is_after(value, last)) {
            self.echo.get_or_insert((value, time));
        }
        self.last_tsval = self.last_tsval.filter(|last| is_after(*last, value)).or(Some(value));
    }

    pub(super) fn answered(&mut self, answer: &Segment, time: Duration) {
        if !answer.flags.contains(Flags::ACK) {
            return;
        }
        let acked = self.ack.take_if(|(end, ..)| !is_after(*end, answer.ack));
        let echo: Option<u32> = answer.timestamps().map(|(_, echo)| echo);
        let echoed = self.echo.take_if(|(value, _)| echo.is_some_and(|echo| !is_after(*value, echo)));
        self.is_firm |= acked.is_some_and(|(.., is_syn)| is_syn);
        let since: Option<Duration> = acked.map(|(_, since, _)| since).max(echoed.map(|(_, since)| since));
        self.least = self.least.into_iter().chain(since.map(|since| time.saturating_sub(since))).min();
    }
}

impl Connection {
    /// How far the end is from where the capture was taken. A host answers within `reaction`.
    pub fn distance(&self, side: usize, reaction: Duration) -> Distance {
        let [own, other]: [&End; 2] = [&self.ends[side], &self.ends[1 - side]];
        let is_first_hop = |end: &End| INITIAL_TTLS.contains(&end.ttl);
        let seems_here = own.is_local() || (is_first_hop(own) && !is_first_hop(other) && other.packets > 0);
        let is_quicker = |lag: Duration| lag <= SLOW_HOST && own.stopwatch.least >= Some(10 * lag);
        match other.stopwatch.least {
            Some(lag) if lag <= reaction + self.resolution.unwrap_or_default() || is_quicker(lag) => {
                Distance::Near(lag)
            }
            // Its ACKs may all have been delayed.
            _ if seems_here && !other.stopwatch.is_firm => Distance::Near(Duration::ZERO),
            Some(lag) => Distance::Far(lag),
            None => Distance::Unknown,
        }
    }
}
