//! Tells a packet that the capture holds twice from one that was sent twice.
//!
//! A host sees it on a bridge and on its port, and a mirror port on its way in and out. But duplicate
//! ACKs and retransmissions can be equal to the last bit too.

use std::time::Duration;

use super::frames::mix;
use crate::wire::{Segment, TcpOption};

const SLOTS: usize = 1 << 14;
/// Between two places there may be a queue. At one place, copies follow each other at once.
const ELSEWHERE: Duration = Duration::from_secs(1);
const SOON: Duration = Duration::from_millis(10);
/// No timer sends new data again so soon.
const AT_ONCE: Duration = Duration::from_millis(2);
const MOST_PLACES: usize = 8;

/// The latest packets, by their fingerprints.
#[derive(Debug)]
pub(super) struct Doubles(Vec<Sighting>);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sighting {
    pub time: Duration,
    pub place: u64,
    /// Whether it takes sequence space that nothing has taken before.
    pub is_new: bool,
    /// How many packets the other end had sent.
    pub heard: u64,
    pub print: u64,
    pub id: u16,
    pub count: u32,
}

/// What one end's packets have shown.
#[derive(Clone, Debug, Default)]
pub(super) struct Copies {
    /// Where they are seen first, and where again.
    home: Option<u64>,
    echoes: Vec<u64>,
    /// Of its new segments: how many there were, how many came again at once, and how often at most.
    new: u64,
    doubled: u64,
    most: u32,
    last_id: Option<u16>,
    ids_vary: bool,
}

impl Copies {
    /// How often each packet is there, at one place.
    pub(super) fn usual(&self) -> Option<u32> {
        (self.new > 0).then_some(if 4 * self.doubled >= self.new { self.most } else { 1 })
    }
}

impl Default for Doubles {
    fn default() -> Self {
        Self(vec![Sighting::default(); SLOTS])
    }
}

impl Doubles {
    /// `theirs` is what the other end's packets have shown to be usual.
    pub(super) fn is_double(
        &mut self,
        segment: &Segment,
        now: Sighting,
        own: &mut Copies,
        theirs: Option<u32>,
    ) -> bool {
        let print: u64 = fingerprint(segment);
        let first: &mut Sighting = &mut self.0[(print >> 40) as usize % SLOTS];
        let (home, age) = (*own.home.get_or_insert(now.place), now.time.saturating_sub(first.time));
        let (is_like, is_equal) = (first.print == print, first.print == print && first.id == segment.id);
        // A firewall may give it another id.
        let is_forwarded = is_equal || (is_like && (age <= AT_ONCE || own.echoes.contains(&now.place)));
        let is_double: bool = if is_forwarded && first.place != now.place && age <= ELSEWHERE {
            if first.place == home && !own.echoes.contains(&now.place) && own.echoes.len() < MOST_PLACES {
                own.echoes.push(now.place);
            }
            true
        } else if is_equal && age <= SOON {
            first.count += 1;
            let is_unprompted = first.is_new && first.heard == now.heard && age <= AT_ONCE;
            if is_unprompted {
                (own.doubled, own.most) =
                    (own.doubled + u64::from(first.count == 2), own.most.max(first.count));
            }
            is_unprompted || (own.ids_vary && segment.id != 0) || Some(first.count) <= own.usual().or(theirs)
        } else {
            // An offload may have cut it up between the two places.
            segment.len > 0 && !now.is_new && own.echoes.contains(&now.place)
        };
        if !is_double {
            *first = Sighting { print, id: segment.id, count: 1, ..now };
            own.new += u64::from(now.is_new);
            own.ids_vary = own.last_id.replace(segment.id).is_some_and(|last| last != segment.id);
        }
        is_double
    }
}

fn fingerprint(segment: &Segment) -> u64 {
    let pair = |high: u32, low: u32| u64::from(high) << 32 | u64::from(low);
    let ports: u64 = pair(segment.source.port().into(), segment.destination.port().into());
    let small: u64 = pair(segment.flags.bits().into(), segment.window.into());
    let fixed: u64 =
        [ports, pair(segment.seq, segment.ack), small, segment.len as u64].into_iter().fold(0, mix);
    segment.options.iter().fold(fixed, |sum, option| match option {
        TcpOption::Timestamps(value, echo) => mix(sum, pair(*value, *echo)),
        TcpOption::Sack(blocks) => {
            blocks.iter().fold(sum, |sum, (left, right)| mix(sum, pair(*left, *right)))
        }
        _ => sum,
    })
}
