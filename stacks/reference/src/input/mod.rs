//! Reading an ACK, and taking it into the control block.

pub(crate) mod faults;

use std::ops::{Range, RangeInclusive};

use crate::connection::Connection;
use crate::packet::{ECE, FIN, NS, Segment};
use crate::tcb::{Ack, Tcb};
use crate::text::Plain;

pub(crate) struct Input {
    rules: &'static dyn Rules,
    /// SND.WL1.
    window_seq: Option<u32>,
}

impl Input {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, window_seq: None }
    }

    /// `None`, with nothing changed, if the ACK is old or acknowledges what was never sent.
    pub(crate) fn take_in(
        &mut self,
        tcb: &mut Tcb,
        connection: &Connection,
        segment: &Segment,
    ) -> Option<Ack> {
        let (una, raw_una) = (tcb.una, connection.sequence_number(tcb.una));
        let position = |raw: u32| una.checked_add_signed(self.rules.distance(raw_una, raw));
        let window = connection.scaled(segment.window);
        let Some(number) = position(segment.ack).and_then(|number| self.rules.accept(number, una..=tcb.max))
        else {
            self.rules.pass_over(tcb, window);
            return None;
        };
        let repeats = number == una && self.rules.is_bare(segment) && self.rules.keeps_window(tcb, window);
        let duplicate = repeats && tcb.flight() > 0;
        let blocks: Vec<Range<u64>> = self
            .rules
            .blocks(segment)
            .iter()
            .filter(|_| tcb.agreed.sack)
            .filter_map(|(left, right)| Some(position(*left)?..position(*right)?))
            .collect();
        let dsack = dsack(&blocks, number);
        let overtaken = self.window_seq.is_some_and(|seq| (segment.seq.wrapping_sub(seq) as i32) < 0);
        // The window counts from SND.UNA, so an ACK that moves that must bring its own.
        if number > una || self.rules.updates_window(overtaken) {
            (tcb.rwnd, self.window_seq) = (self.rules.offered(tcb, window), Some(segment.seq));
        }
        Some(Ack {
            number,
            acked: number - una,
            duplicate,
            repeats,
            covered: tcb.acknowledge(number),
            sacked: blocks.iter().flat_map(|block| tcb.board.sack(block)).collect(),
            has_sack: blocks.len() > usize::from(dsack.is_some()),
            dsack,
            tsecr: tsecr(tcb, segment),
            echo: segment.echo,
            ece: tcb.agreed.ecn && segment.has(ECE),
            nonce_sum: segment.has(NS),
            has_data: !segment.payload.is_empty(),
            has_fin: segment.has(FIN),
        })
    }
}

pub(crate) fn tsecr(tcb: &Tcb, segment: &Segment) -> Option<u32> {
    segment.timestamps.filter(|_| tcb.agreed.timestamps).map(|(_, echo)| echo)
}

/// RFC 2883: the first block is a DSACK if it lies below the ACK or inside the second.
fn dsack(blocks: &[Range<u64>], number: u64) -> Option<Range<u64>> {
    match blocks {
        [first, ..] if first.start < number => Some(first.clone()),
        [first, second, ..] if second.start <= first.start && first.end <= second.end => Some(first.clone()),
        _ => None,
    }
}

pub(crate) trait Rules: Plain {
    /// Sequence numbers wrap.
    fn distance(&self, from: u32, to: u32) -> i64 {
        (to.wrapping_sub(from) as i32).into()
    }

    /// RFC 9293, 3.10.7.4
    fn accept(&self, number: u64, acceptable: RangeInclusive<u64>) -> Option<u64> {
        acceptable.contains(&number).then_some(number)
    }

    /// RFC 5681, section 2: rwnd.
    fn offered(&self, _tcb: &Tcb, window: u64) -> u64 {
        window
    }

    /// RFC 5681, section 2: a duplicate ACK has no data and no FIN.
    fn is_bare(&self, segment: &Segment) -> bool {
        segment.payload.is_empty() && !segment.has(FIN)
    }

    /// RFC 5681, section 2: a duplicate ACK has the window of the last one.
    fn keeps_window(&self, tcb: &Tcb, window: u64) -> bool {
        window == tcb.rwnd
    }

    /// RFC 9293, 3.10.7.4: an ACK that is not acceptable changes nothing.
    fn pass_over(&self, _tcb: &mut Tcb, _window: u64) {}

    /// RFC 6675, section 5: all blocks count.
    fn blocks<'a>(&self, segment: &'a Segment) -> &'a [(u32, u32)] {
        &segment.sack
    }

    /// RFC 9293, 3.10.7.4
    fn updates_window(&self, overtaken: bool) -> bool {
        !overtaken
    }
}
