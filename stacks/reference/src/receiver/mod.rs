//! The receiving side: reassembly, and when an ACK is due (RFC 5681, 4.2). Positions count from the peer's SYN.

pub(crate) mod blocks;
pub(crate) mod ecn_echo;
pub(crate) mod faults;
pub(crate) mod timestamps;

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, Read};
use std::ops::Range;
use std::time::Duration;

use self::blocks::Blocks;
use self::ecn_echo::EcnEcho;
use self::timestamps::Timestamps;
use crate::packet::{ECE, FIN, Segment};
use crate::tcb::Tcb;
use crate::text::Plain;

const WINDOW: usize = 65_535;

/// Where a segment with data or a FIN falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Next,
    AboveGap,
    InGap,
    /// It has a FIN, or repeats some data.
    Odd,
}

pub(crate) struct Receiver {
    rules: &'static dyn Rules,
    ack_delay: Duration,
    pub blocks: Blocks,
    pub timestamps: Timestamps,
    ecn_echo: EcnEcho,
    irs: u32,
    nxt: u64,
    /// Last.ACK.sent.
    acknowledged: u64,
    received: VecDeque<u8>,
    /// What has come early, by its position.
    queued: BTreeMap<u64, u8>,
    /// The segments that wait for an ACK, and when that is due.
    waiting: u32,
    due: Option<Duration>,
}

impl Receiver {
    pub(crate) fn new(
        rules: &'static dyn Rules,
        ack_delay: Duration,
        blocks: Blocks,
        timestamps: Timestamps,
        ecn_echo: EcnEcho,
    ) -> Self {
        let (received, queued) = (VecDeque::new(), BTreeMap::new());
        Self {
            rules,
            ack_delay,
            blocks,
            timestamps,
            ecn_echo,
            irs: 0,
            nxt: 0,
            acknowledged: 0,
            received,
            queued,
            waiting: 0,
            due: None,
        }
    }

    pub(crate) fn rcv_nxt(&self) -> u32 {
        self.irs.wrapping_add(self.nxt as u32)
    }

    fn window(&self) -> u16 {
        (WINDOW - self.received.len()) as u16
    }

    pub(crate) fn deadline(&self) -> Option<Duration> {
        self.due
    }

    pub(crate) fn on_syn(&mut self, syn: &Segment) {
        (self.irs, self.nxt) = (syn.seq, 1);
        self.timestamps.on_syn(syn);
    }

    /// Whether either end of the segment lies in the window. A closed one still admits what comes next.
    pub(crate) fn is_in_window(&self, segment: &Segment) -> bool {
        let last = segment
            .seq
            .wrapping_add((segment.payload.len() as u32 + u32::from(segment.has(FIN))).saturating_sub(1));
        [segment.seq, last]
            .iter()
            .any(|seq| seq.wrapping_sub(self.rcv_nxt()) < u32::from(self.window().max(1)))
    }

    /// The positions of its data, unless they lie before the stream.
    fn range_of(&self, segment: &Segment) -> Option<Range<u64>> {
        let start = self.nxt.checked_add_signed((segment.seq.wrapping_sub(self.rcv_nxt()) as i32).into())?;
        (start > 0).then(|| start..start + segment.payload.len() as u64)
    }

    /// A segment that is not acceptable, and gets only an ACK.
    pub(crate) fn on_stray(&mut self, segment: &Segment) {
        self.ecn_echo.on_stray(segment);
        self.timestamps.on_stray(segment);
        if let Some(old) = self.range_of(segment).filter(|range| !range.is_empty() && range.end <= self.nxt) {
            self.blocks.on_data(&old, self.nxt);
            self.blocks.forget_below(self.nxt);
        }
    }

    /// Returns how many ACKs to send at once.
    pub(crate) fn on_segment(&mut self, now: Duration, segment: &Segment) -> u32 {
        let Some(range) = self.range_of(segment) else { return 1 };
        self.timestamps.on_segment(segment, range.start, self.acknowledged, self.nxt);
        self.ecn_echo.on_segment(segment);
        let place = match (range.is_empty(), segment.has(FIN)) {
            (true, false) => return 0,
            _ if range.start > self.nxt => Place::AboveGap,
            (_, fin) if fin || range.start < self.nxt => Place::Odd,
            _ if self.queued.is_empty() => Place::Next,
            _ => Place::InGap,
        };
        if self.rules.keeps(place, &range, self.nxt) {
            self.take_in(&range, segment);
        }
        self.waiting += 1;
        let delay = self.rules.ack_delay(self.ack_delay);
        if self.rules.is_urgent(place) || self.waiting >= self.rules.most_waiting() || delay.is_zero() {
            return self.rules.acks_for(place);
        }
        self.due = self.rules.due(self.due, now + delay);
        0
    }

    fn take_in(&mut self, range: &Range<u64>, segment: &Segment) {
        let fitting: Range<u64> = range.start..range.end.min(self.nxt + u64::from(self.window()));
        self.blocks.on_data(&fitting, self.nxt);
        self.queued.extend(fitting.zip(segment.payload.iter().copied()).filter(|(at, _)| *at >= self.nxt));
        while let Some(byte) = self.queued.remove(&self.nxt) {
            self.received.push_back(byte);
            self.nxt += 1;
        }
        self.nxt += u64::from(segment.has(FIN) && range.end == self.nxt);
        self.blocks.forget_below(self.nxt);
    }

    /// Fills in what a segment says of the peer's stream.
    pub(crate) fn acknowledge(&self, tcb: &Tcb, segment: &mut Segment) {
        segment.ack = self.irs.wrapping_add(self.rules.ack_number(self) as u32);
        segment.window = self.window();
        segment.timestamps = tcb.agreed.timestamps.then(|| (tcb.clock.tsval(), self.timestamps.recent()));
        segment.flags |= if tcb.agreed.ecn && self.ecn_echo.is_on() { ECE } else { 0 };
    }

    /// For a bare ACK, which has the room.
    pub(crate) fn add_blocks(&mut self, tcb: &Tcb, ack: &mut Segment) {
        let room = (36 - ack.overhead() as usize) / 8;
        let number = |position: u64| self.irs.wrapping_add(position as u32);
        let blocks: Vec<Range<u64>> = self.blocks.report(tcb.agreed.sack, room);
        ack.sack = blocks.iter().map(|block| (number(block.start), number(block.end))).collect();
    }

    /// Any segment leaves.
    pub(crate) fn on_ack_sent(&mut self) {
        (self.acknowledged, self.waiting, self.due) = (self.nxt, 0, None);
        self.ecn_echo.on_ack_sent();
    }

    pub(crate) fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.received.read(buffer)
    }
}

pub(crate) trait Rules: Plain {
    /// RFC 9293, 3.4
    fn ack_number(&self, receiver: &Receiver) -> u64 {
        receiver.nxt
    }

    /// The options keep it within 500 ms.
    fn ack_delay(&self, chosen: Duration) -> Duration {
        chosen
    }

    /// The delay counts from the first segment that waits.
    fn due(&self, earlier: Option<Duration>, for_this: Duration) -> Option<Duration> {
        earlier.or(Some(for_this))
    }

    fn most_waiting(&self) -> u32 {
        2
    }

    fn is_urgent(&self, place: Place) -> bool {
        place != Place::Next
    }

    fn acks_for(&self, _place: Place) -> u32 {
        1
    }

    /// RFC 9293, 3.10.7.4
    fn keeps(&self, _place: Place, _data: &Range<u64>, _nxt: u64) -> bool {
        true
    }
}
