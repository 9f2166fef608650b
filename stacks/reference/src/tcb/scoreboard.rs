//! The segments in flight. Positions count from the SYN, which is 0, and never wrap.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

/// One segment, from its first transmission until it is acknowledged.
#[derive(Clone, Debug)]
pub(crate) struct Sent {
    pub range: Range<u64>,
    pub first_sent: Duration,
    pub last_sent: Duration,
    pub first_tsval: u32,
    pub retransmissions: u32,
    /// The latest transmission's rank among all of the connection.
    pub order: u64,
    pub marks: Marks,
    pub sacked: bool,
    /// Whether SACK recovery counts a retransmission of it as in flight.
    pub repaired: bool,
    /// Whether RACK has found it lost, however few SACKs lie above it.
    pub lost: bool,
    /// Whether RACK has found it too young to be lost at the latest timeout.
    pub spared: bool,
    /// Whether a retransmission of it waits for the pacer.
    pub owed: bool,
    /// Whether its latest retransmission is a loss probe, and so part of no recovery.
    pub probed: bool,
    /// Whether a loss probe has cut it off the segment before it.
    pub cut_off: bool,
}

/// What the detectors note on a segment as it leaves.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    /// The original's ECN nonce.
    pub nonce: bool,
    /// SRD's counter at the latest transmission.
    pub counter: u16,
}

impl Sent {
    pub(crate) fn new(range: Range<u64>, now: Duration, tsval: u32) -> Self {
        Self {
            range,
            first_sent: now,
            last_sent: now,
            first_tsval: tsval,
            retransmissions: 0,
            order: 0,
            marks: Marks::default(),
            sacked: false,
            repaired: false,
            lost: false,
            spared: false,
            owed: false,
            probed: false,
            cut_off: false,
        }
    }

    pub(crate) fn len(&self) -> u64 {
        self.range.end - self.range.start
    }

    /// Whether a loss recovery sent it last.
    pub(crate) fn is_repair(&self) -> bool {
        self.retransmissions > 0 && !self.probed
    }
}

#[derive(Debug, Default)]
pub(crate) struct Scoreboard {
    pub segments: VecDeque<Sent>,
    /// A mechanism has declared the holes below this lost, however few SACKs lie above them.
    pub declared_lost_below: u64,
}

impl Scoreboard {
    pub(crate) fn position(&self, seq: u64) -> Option<usize> {
        Some(self.segments.partition_point(|sent| sent.range.end <= seq))
            .filter(|at| *at < self.segments.len())
    }

    pub(crate) fn holding(&self, seq: u64) -> Option<&Sent> {
        self.position(seq).map(|at| &self.segments[at])
    }

    /// Removes and returns the segments that end at or before `ack`, and trims one that it splits.
    pub(crate) fn acknowledge(&mut self, ack: u64) -> Vec<Sent> {
        let whole = self.position(ack).unwrap_or(self.segments.len());
        let acked: Vec<Sent> = self.segments.drain(..whole).collect();
        if let Some(first) = self.segments.front_mut() {
            first.range.start = first.range.start.max(ack);
        }
        acked
    }

    /// Marks the segments inside `block`, and returns those that were not marked before.
    pub(crate) fn sack(&mut self, block: &Range<u64>) -> Vec<Sent> {
        let inside =
            |sent: &&mut Sent| !sent.sacked && block.start <= sent.range.start && sent.range.end <= block.end;
        let mark = |sent: &mut Sent| {
            sent.sacked = true;
            sent.clone()
        };
        self.segments.iter_mut().filter(inside).map(mark).collect()
    }

    /// Makes two of the last segment, so that a SACK of either part is seen. The nonce stays with the first.
    pub(crate) fn split_last(&mut self, seq: u64) {
        let Some(first) = self.segments.back_mut() else { return };
        let marks = Marks { nonce: false, ..first.marks };
        let second = Sent { range: seq..first.range.end, marks, cut_off: true, ..first.clone() };
        first.range.end = seq;
        self.segments.push_back(second);
    }

    /// Makes segments of at most this size of them all.
    pub(super) fn cut_up(&mut self, size: u64) {
        let pieces = |sent: &Sent| {
            let sent: Sent = sent.clone();
            sent.range
                .clone()
                .step_by(size as usize)
                .map(move |start| Sent { range: start..sent.range.end.min(start + size), ..sent.clone() })
        };
        self.segments = self.segments.iter().flat_map(pieces).collect();
    }

    /// The end of the highest SACKed segment.
    pub(crate) fn fack(&self) -> Option<u64> {
        self.segments.iter().rfind(|sent| sent.sacked).map(|sent| sent.range.end)
    }

    /// RFC 6675's IsLost: a hole below the result has `dup_thresh` SACKed segments above it.
    pub(crate) fn lost_below(&self, dup_thresh: u64) -> u64 {
        let mut sacked = self.segments.iter().rev().filter(|sent| sent.sacked && !sent.cut_off);
        sacked.nth(dup_thresh.saturating_sub(1) as usize).map_or(0, |sent| sent.range.start)
    }

    /// RFC 6675's SetPipe.
    pub(crate) fn pipe(&self, dup_thresh: u64) -> u64 {
        let lost_below = self.lost_below(dup_thresh);
        let copies =
            |sent: &Sent| u64::from(sent.range.start >= lost_below && !sent.lost) + u64::from(sent.repaired);
        self.holes().map(|sent| sent.len() * copies(sent)).sum()
    }

    /// All that is not SACKed.
    pub(crate) fn holes(&self) -> impl DoubleEndedIterator<Item = &Sent> {
        self.segments.iter().filter(|sent| !sent.sacked)
    }
}
