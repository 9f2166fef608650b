//! Puts packets in the order of their times, unless the clock was set back.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use super::{Captured, Content};
use crate::wire::Segment;

/// Sorting holds back no more than this many bytes.
const MOST_HELD: usize = 96 << 20;
/// Two cores can stamp packets this much out of turn.
const JITTER: Duration = Duration::from_millis(2);
/// So many of the latest packets are asked whether a step back in time was the clock's.
const WITNESSES: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Order {
    /// How far back in time a packet lies from one before it, at most.
    lag: Duration,
    /// The earliest packet's time, if that is before the first frame's.
    origin: Option<Duration>,
}

impl Order {
    pub(super) const AS_WRITTEN: Self = Self { lag: Duration::ZERO, origin: None };
}

#[derive(Debug)]
pub(super) struct Clock {
    order: Order,
    held: BTreeMap<(Duration, u64), Captured<'static>>,
    held_bytes: usize,
    /// Of the times in the file.
    range: Option<(Duration, Duration)>,
    found: Order,
    out_of_order: u64,
    was_set_back: bool,
    witnesses: VecDeque<(Progress, Duration)>,
    /// What has been handed over: the latest time, and what is added to make up for a clock's steps.
    latest: Duration,
    shift: Duration,
    epoch: u32,
}

/// How far one end of a connection has come.
#[derive(Clone, Copy, Debug)]
struct Progress {
    ports: (u16, u16),
    marks: [u32; 3],
    id: u16,
}

impl Progress {
    fn of(segment: &Segment) -> Self {
        let tsval: u32 = segment.timestamps().map_or(0, |(value, _)| value);
        let ports = (segment.source.port(), segment.destination.port());
        Self { ports, marks: [tsval, segment.ack, segment.seq], id: segment.id }
    }

    /// Whether this was surely sent after the other. A sequence number goes back in a retransmission.
    fn follows(&self, other: &Self) -> bool {
        let steps: [i32; 3] = std::array::from_fn(|at| self.marks[at].wrapping_sub(other.marks[at]) as i32);
        let by_id = self.id.wrapping_sub(other.id) as i16;
        self.ports == other.ports
            && steps.iter().all(|step| (0..1 << 24).contains(step))
            && (steps[0] > 0 || (steps != [0; 3] && by_id > 0))
    }
}

impl Clock {
    pub(super) fn new(order: Order) -> Self {
        Self {
            order,
            held: BTreeMap::new(),
            held_bytes: 0,
            range: None,
            found: Order::AS_WRITTEN,
            out_of_order: 0,
            was_set_back: false,
            witnesses: VecDeque::new(),
            latest: Duration::ZERO,
            shift: Duration::ZERO,
            epoch: 0,
        }
    }

    pub(super) fn push(&mut self, packet: Captured, each: &mut impl FnMut(Captured)) {
        let newest: Duration = self.observe(&packet);
        if self.order.lag.is_zero() {
            return self.hand_over(packet, each);
        }
        self.held_bytes += weight(&packet);
        self.held.insert((packet.time, packet.frame), packet.into_owned());
        while let Some(first) = self.held.first_entry()
            && (first.key().0 + self.order.lag < newest || self.held_bytes > MOST_HELD)
        {
            let packet: Captured = first.remove();
            self.held_bytes -= weight(&packet);
            self.hand_over(packet, each);
        }
    }

    pub(super) fn drain(&mut self, each: &mut impl FnMut(Captured)) {
        std::mem::take(&mut self.held).into_values().for_each(|packet| self.hand_over(packet, each));
    }

    /// Returns the latest time in the file so far.
    fn observe(&mut self, packet: &Captured) -> Duration {
        let (time, previous) = (packet.time, self.witnesses.back().map(|(_, time)| *time));
        let (earliest, newest) =
            self.range.map_or((time, time), |(low, high)| (low.min(time), high.max(time)));
        self.range = Some((earliest, newest));
        self.found = Order {
            lag: self.found.lag.max(newest - time),
            origin: (earliest < packet.passage.origin).then_some(earliest),
        };
        if let Content::Segment(segment) = &packet.content {
            let progress = Progress::of(segment);
            self.out_of_order += u64::from(previous > Some(time));
            self.was_set_back |= time + JITTER < newest
                && self
                    .witnesses
                    .iter()
                    .any(|(earlier, then)| *then > time + JITTER && progress.follows(earlier));
            if self.witnesses.len() == WITNESSES {
                self.witnesses.pop_front();
            }
            self.witnesses.push_back((progress, time));
        }
        newest
    }

    fn hand_over(&mut self, mut packet: Captured, each: &mut impl FnMut(Captured)) {
        let time: Duration =
            (packet.time + self.shift).saturating_sub(self.order.origin.unwrap_or(packet.passage.origin));
        if time + JITTER < self.latest {
            (self.shift, self.epoch) = (self.shift + (self.latest - time), self.epoch + 1);
        }
        self.latest = self.latest.max(time);
        (packet.time, packet.passage.epoch) = (self.latest, self.epoch);
        each(packet);
    }

    /// After a pass in the order of the file: the order to read it in, if that is another.
    pub(super) fn better_order(&self) -> Option<Order> {
        let lag: Duration = if self.was_set_back { Duration::ZERO } else { self.found.lag };
        (!lag.is_zero() || self.found.origin.is_some()).then_some(Order { lag, ..self.found })
    }

    pub(super) fn out_of_order(&self) -> u64 {
        if self.was_set_back { 0 } else { self.out_of_order }
    }

    pub(super) fn latest(&self) -> Duration {
        self.latest
    }
}

fn weight(packet: &Captured) -> usize {
    2 * size_of::<Captured>() + packet.bytes.len()
}
