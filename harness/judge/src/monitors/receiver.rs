//! The stack's ACKs come in time, and report only what has reached it.

use std::time::Duration;

use rangemap::RangeSet;
use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Packet, Reception, Side, Trace};
use rexmit_packets::units::{Seq, Span, show_span, show_time};
use rexmit_packets::wire::Flags;
use rexmit_reports::Excess;

use super::{Judgements, Kind};

pub(super) const DELAY: &str = "rfc5681/4.2";
pub(super) const TRUE_ACK: &str = "rfc9293/3.4-received";
pub(super) const PERMITTED: &str = "rfc2018/4-permitted";
pub(super) const TRUE_BLOCKS: &str = "rfc2018/3-received";
pub(super) const TRUE_DSACK: &str = "rfc2883/4-duplicate";

/// RFC 5681, 4.2.
const LONGEST_DELAY: Duration = Duration::from_millis(500);

#[derive(Debug, Default)]
pub(super) struct Receiver {
    /// All that the stack can have taken in, and all that it can have seen twice.
    arrived: RangeSet<Seq>,
    repeated: RangeSet<Seq>,
    /// The stack's latest ACK, and where its window ends.
    window: Span,
    /// When the oldest data came that it has yet to answer.
    owed_since: Option<Duration>,
    /// After a FIN, a reset or timeouts in a row, the stack may be gone.
    may_be_gone: bool,
    timeouts: u32,
}

impl Receiver {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, trace: &Trace, judgements: &mut Judgements) {
        // A capture may lack what the stack has seen.
        if trace.is_captured() {
            return;
        }
        self.timeouts = if packet.advances { 0 } else { self.timeouts + u32::from(packet.starts_burst) };
        self.may_be_gone |= self.timeouts > 2 || packet.has(Flags::RST) || packet.has(Flags::FIN);
        if packet.from == Side::Peer {
            return self.take_in(packet);
        }
        self.judge_delay(packet.time, Some(number), trace, judgements);
        let Some(ack) = packet.ack.filter(|_| !packet.has(Flags::RST)) else { return };
        self.window = ack..ack + packet.window;
        let mut breach = |clause: &'static str, kind: Kind, expected: &str, observed: String| {
            judgements.add(clause, super::breach(kind, expected.to_owned(), observed, Some(number)))
        };
        if let Some(gap) = self.arrived.gaps(&(Seq(1)..ack.max(Seq(1)))).next() {
            breach(
                TRUE_ACK,
                ("what-an-ack-covers", "what an ACK covers"),
                "only what has arrived",
                format!("also {}", show_span(&gap)),
            );
        }
        if let Some(block) = packet.sack.first().filter(|_| !trace.uses_sack()) {
            return breach(
                PERMITTED,
                ("sack-blocks-where-they-were-not-agreed", "SACK blocks, where they were not agreed"),
                "none",
                show_span(block),
            );
        }
        let lacks =
            |known: &RangeSet<Seq>, block: &Span| block.is_empty() || known.gaps(block).next().is_some();
        if let Some(block) = packet.sack.iter().find(|block| lacks(&self.arrived, block)) {
            breach(TRUE_BLOCKS, ("sack-block", "a SACK block"), "only what has arrived", show_span(block));
        } else if packet.has_dsack() && !self.repeated.overlaps(&packet.sack[0]) {
            breach(
                TRUE_DSACK,
                ("block-that-reads-as-dsack", "a block that reads as a DSACK"),
                "data that has come twice",
                show_span(&packet.sack[0]),
            );
        }
    }

    fn take_in(&mut self, packet: &Packet) {
        if packet.span.is_empty() {
            return;
        }
        let span = &packet.span;
        let again =
            self.arrived.overlapping(span).map(|known| known.start.max(span.start)..known.end.min(span.end));
        self.repeated.extend(again.collect::<Vec<Span>>());
        self.arrived.insert(span.clone());
        let is_next =
            span.start == self.window.start && span.end <= self.window.end && packet.snd_una > Seq(0);
        if is_next
            && packet.reception == Reception::Accepted
            && packet.ack.is_some()
            && !packet.has(Flags::SYN)
            && !self.may_be_gone
        {
            self.owed_since.get_or_insert(packet.time);
        }
    }

    pub(super) fn close(&mut self, trace: &Trace, end: Duration, judgements: &mut Judgements) {
        self.judge_delay(end, None, trace, judgements);
    }

    fn judge_delay(
        &mut self,
        time: Duration,
        answer: Option<usize>,
        trace: &Trace,
        judgements: &mut Judgements,
    ) {
        let limit: Duration = trace.timing.latest(LONGEST_DELAY) + trace.reaction();
        let waited: Option<Duration> = self.owed_since.take().map(|since| time.saturating_sub(since));
        if let Some(waited) =
            waited.filter(|waited| *waited > limit && !self.may_be_gone && !trace.may_have_ended)
        {
            let observed =
                format!("{}{}", if answer.is_some() { "" } else { "more than " }, show_time(waited));
            let kind = ("wait-for-ack-of-data", "the wait for the ACK of data");
            let late = super::breach(kind, format!("at most {}", show_time(limit)), observed, answer);
            judgements.add(DELAY, Explanation { excess: Excess::of_time(waited, limit), ..late });
        }
    }
}
