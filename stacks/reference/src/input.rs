//! What an ACK says, and the order in which the mechanisms hear it.

use std::ops::Range;

use crate::packet::{ECE, FIN, NS, Segment};
use crate::scoreboard::Sent;
use crate::sender::Sender;

/// An ACK, after the scoreboard and `una` have taken it in.
#[derive(Debug)]
pub(crate) struct Ack {
    pub number: u64,
    /// bytes_acked. It is 0 unless the ACK is acceptable, that is, advances.
    pub acked: u64,
    /// As RFC 5681 defines it.
    pub duplicate: bool,
    /// The segments that it newly acknowledges whole, and those that it newly SACKs.
    pub covered: Vec<Sent>,
    pub sacked: Vec<Sent>,
    pub has_sack: bool,
    pub dsack: Option<Range<u64>>,
    pub tsecr: Option<u32>,
    pub echo: Option<u16>,
    pub ece: bool,
    pub nonce_sum: bool,
}

impl Ack {
    pub(crate) fn advances(&self) -> bool {
        self.acked > 0
    }

    /// The segments whose arrival is news.
    pub(crate) fn delivered(&self) -> impl Iterator<Item = &Sent> {
        self.covered.iter().filter(|sent| !sent.sacked).chain(&self.sacked)
    }
}

impl Sender {
    pub(crate) fn on_ack(&mut self, segment: &Segment) {
        let Some(number) =
            self.position_of(segment.ack).filter(|number| (self.una..=self.max).contains(number))
        else {
            return;
        };
        let ack: Ack = self.take_in(segment, number);
        self.timer_on_ack(&ack, segment);
        self.count_duplicates(&ack);
        self.on_ecn_echo(&ack);

        // A mechanism that returns true has set the window for this ACK, and nothing else may.
        let settled: bool = self.dclor_on_ack(&ack)
            || self.detect(&ack)
            || self.fast_timeout_on_ack(&ack)
            || self.ncr_on_ack(&ack);
        if !settled {
            self.recover_on_ack(&ack);
        }
        self.detect_in_hindsight(&ack);
        self.output();
    }

    fn position_of(&self, raw: u32) -> Option<u64> {
        let una: u32 = self.connection.isn.wrapping_add(self.una as u32);
        let ahead: i64 = if self.faulty("sequence-compare-does-not-wrap") {
            i64::from(raw) - i64::from(una)
        } else {
            (raw.wrapping_sub(una) as i32).into()
        };
        self.una.checked_add_signed(ahead)
    }

    fn take_in(&mut self, segment: &Segment, number: u64) -> Ack {
        let window: u64 = self.scaled(segment.window);
        let bare: bool =
            (segment.payload.is_empty() && !segment.has(FIN)) || self.faulty("data-counts-as-duplicate");
        let same_window: bool = window == self.rwnd || self.faulty("window-update-counts-as-duplicate");
        let duplicate: bool = number == self.una && self.flight() > 0 && bare && same_window;

        let block = |(left, right): &(u32, u32)| Some(self.position_of(*left)?..self.position_of(*right)?);
        let blocks: Vec<Range<u64>> =
            segment.sack.iter().filter(|_| self.connection.sack).filter_map(block).collect();
        // RFC 2883: the first block is a DSACK if it lies below the ACK or inside the second.
        let dsack: Option<Range<u64>> = match blocks.as_slice() {
            [first, ..] if first.start < number => Some(first.clone()),
            [first, second, ..] if second.start <= first.start && first.end <= second.end => {
                Some(first.clone())
            }
            _ => None,
        };
        let acked: u64 = number - self.una;
        self.queue.drain(..self.queue.len().min(acked as usize));
        (self.una, self.nxt, self.rwnd) = (number, self.nxt.max(number), window);
        Ack {
            number,
            acked,
            duplicate,
            covered: self.board.acknowledge(number),
            sacked: blocks.iter().flat_map(|block| self.board.sack(block)).collect(),
            has_sack: blocks.len() > usize::from(dsack.is_some()),
            dsack,
            tsecr: segment.timestamps.filter(|_| self.connection.timestamps).map(|(_, echo)| echo),
            echo: segment.echo,
            ece: self.connection.ecn && segment.has(ECE),
            nonce_sum: segment.has(NS),
        }
    }
}
