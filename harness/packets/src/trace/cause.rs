//! Why the stack sent a segment, as far as the wire can tell.
//!
//! Only a timeout is judged against the RTO, so whatever has another legal explanation gets it.

use std::time::Duration;

use super::doubt::USUAL_RTO;
use super::{Packet, Side, Trace};
use crate::units::{Bytes, Seq};
use crate::wire::Flags;

/// RFC 9293, 3.8.6.3.
const LONGEST_ACK_DELAY: Duration = Duration::from_millis(500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// Released by an application call.
    Call,
    /// Released by a packet from the peer: new data, a fast retransmit, or go-back-N.
    Ack,
    /// The retransmission timer.
    Timeout,
    /// A tail loss probe (RFC 8985, section 7).
    Probe,
    /// RACK's reordering timer (RFC 8985, section 6).
    Rack,
    /// A probe of a closed window.
    Persist,
    /// Another timer, such as pacing, keep-alive or the delayed ACK's.
    Other,
}

impl Cause {
    pub const NAMES: [(&str, Self); 7] = [
        ("call", Self::Call),
        ("ack", Self::Ack),
        ("timeout", Self::Timeout),
        ("probe", Self::Probe),
        ("rack", Self::Rack),
        ("persist", Self::Persist),
        ("other", Self::Other),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, cause)| *cause == self).map_or("", |(name, _)| name)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Classifier {
    /// The cause of what the stack is sending now, and the time of its latest event.
    burst: Option<(Cause, Duration)>,
    /// Where the burst began, if a timer began it.
    burst_start: Option<Seq>,
    /// Since the cumulative ACK last moved.
    probed: bool,
    timed_out: bool,
    /// The most recently sent packet that the peer has acknowledged, and when the last ACK came.
    newest_delivered: Option<usize>,
    last_ack: Duration,
    last_sack: Duration,
    /// The age of the oldest segment that the latest ACK has newly SACKed.
    sacked_age: Duration,
    shortest_sample: Option<Duration>,
    longest_sample: Duration,
    /// When data or a FIN arrived, if the stack has sent nothing since.
    pub ack_owed: Option<Duration>,
    /// For a capture: the time and the RTT of the latest ACK of new data, and the duplicates since.
    pub in_the_field: bool,
    advanced: (Duration, Duration),
    duplicates: u32,
}

impl Classifier {
    pub(super) fn stimulus(&mut self, time: Duration, cause: Cause) {
        (self.burst, self.burst_start) = (Some((cause, time)), None);
    }

    pub(super) fn acknowledged(&mut self, ack: &Packet, delivered: Option<usize>) {
        self.newest_delivered = self.newest_delivered.max(delivered);
        self.last_ack = ack.time;
        self.sacked_age =
            if ack.news.by_sack && !ack.advances { ack.news.longest_sample } else { Duration::ZERO };
        if !ack.sack.is_empty() {
            self.last_sack = ack.time;
        }
        self.shortest_sample = self.shortest_sample.into_iter().chain(ack.shortest_sample).min();
        // RACK times the segment itself, whatever the echo says.
        let delivery: Option<Duration> = ack.news.newest.map(|sent| ack.time.saturating_sub(sent.time));
        self.longest_sample = self.longest_sample.max(delivery.max(ack.shortest_sample).unwrap_or_default());
        self.duplicates += u32::from(ack.duplicate);
        if ack.advances {
            (self.advanced, self.duplicates) = ((ack.time, ack.shortest_sample.unwrap_or_default()), 0);
            (self.probed, self.timed_out) = (false, false);
        }
    }

    /// Whether a resend at `time` follows nothing in the trace, and its copy from `sent` by a few round trips at most.
    pub(super) fn is_unprompted(&self, time: Duration, sent: Duration, trace: &Trace) -> bool {
        // What a router says may come within the stack's reaction to something else.
        let is_reaction = self
            .burst
            .is_some_and(|(_, latest)| time <= latest + trace.reaction() && latest > sent + trace.reaction());
        !is_reaction && time <= sent + 3 * self.longest_sample + trace.reaction()
    }

    /// So many packets have left the front of the trace.
    pub(super) fn renumber(&mut self, gone: usize) {
        self.newest_delivered = self.newest_delivered.and_then(|index| index.checked_sub(gone));
    }

    /// The cause, and whether the packet starts a burst. `trace` does not hold the packet yet.
    pub(super) fn classify(&mut self, packet: &Packet, trace: &Trace) -> (Cause, bool) {
        let ongoing: Option<Cause> = self
            .burst
            .filter(|(_, latest)| {
                packet.time <= *latest + trace.reaction() || self.was_held_back(packet, trace)
            })
            // The same bytes twice with nothing in between take a second expiry.
            .filter(|_| self.burst_start != Some(packet.span.start))
            .map(|(cause, _)| cause);
        let cause: Cause = ongoing.unwrap_or_else(|| self.which_timer(packet, trace));
        if ongoing.is_none() {
            self.burst_start = Some(packet.span.start);
            self.probed |= cause == Cause::Probe && packet.is_retransmission();
            self.timed_out |= cause == Cause::Timeout;
        }
        self.burst = Some((cause, self.burst.map_or(packet.time, |(_, latest)| latest.max(packet.time))));
        (cause, ongoing.is_none())
    }

    /// Whether a stack that is known to pace can have released the packet with the last one.
    fn was_held_back(&self, packet: &Packet, trace: &Trace) -> bool {
        // Only a timer resends the oldest segment with no word from the peer since its last copy.
        let unprompted = || {
            let is_unanswered = |copy: usize| {
                let since: &[Packet] = &trace.packets[copy..];
                // A series of ACKs may queue it twice.
                let was_queued = since[0].is_retransmission() && since[0].cause == Some(Cause::Ack);
                !was_queued && since.iter().all(|later| later.from == Side::Stack)
            };
            packet.span.contains(&trace.snd_una) && trace.last_copy(trace.snd_una).is_some_and(is_unanswered)
        };
        let Some(until) = trace.paced_until() else { return false };
        let last: Option<&Packet> = trace.packets.iter().rfind(|earlier| earlier.cause.is_some());
        let follows_resend = last.filter(|last| last.is_retransmission()).is_some_and(|last| {
            // Go-back-N goes on where it stopped, and a timeout would go back to the oldest segment.
            let is_early = packet.time < self.advanced.0 + USUAL_RTO && last.cause == Some(Cause::Ack);
            let goes_on = last.span.end.max(trace.snd_una) == packet.span.start
                && (packet.span.start > trace.snd_una || is_early);
            // That one may have been a timeout, which leaves a window of one segment.
            let is_next = last.cause == Some(Cause::Ack)
                && last.time < self.last_ack
                && packet.time <= last.time + self.longest_sample + trace.timing.tick + trace.reaction();
            packet.is_retransmission() && (goes_on || is_next)
        });
        // A recovery has given the segment up, and the latest ACK has made room for it.
        let is_owed = || {
            let repairs = |later: &Packet| later.is_retransmission() && later.span.contains(&later.snd_una);
            let given_up = |copy: usize| trace.packets[copy + 1..].iter().any(repairs);
            !self.timed_out
                && packet.time < self.advanced.0 + USUAL_RTO
                && trace.last_copy(packet.span.start).is_some_and(given_up)
        };
        // The window may be smaller than it looks, but a timer that an ACK has restarted takes a round trip.
        let restarted: Duration = self.advanced.0 + self.shortest_sample.unwrap_or_default();
        (packet.time <= until || packet.time < restarted || follows_resend || is_owed())
            && (packet.after_icmp || !unprompted())
    }

    fn which_timer(&self, packet: &Packet, trace: &Trace) -> Cause {
        let established = trace.snd_una > Seq(0);
        let outstanding = established && trace.snd_una < trace.snd_max && !self.timed_out;
        let may_probe = outstanding && trace.may_probe();
        let last_segment = trace.originals.get(trace.snd_max + Bytes(-1)).map(|at| &trace.packets[at].span);
        let in_tail =
            packet.span.end >= trace.snd_max || last_segment.is_some_and(|last| packet.overlaps(last));
        let skips_head = packet.span.start > trace.snd_una;
        // A probe repeats the last segment, or a piece of it. Where that is also the first, the wire cannot
        // tell it from a timeout, and only a stack that may probe gets the benefit of the doubt, once.
        let probe_explains =
            if may_probe { !self.probed || skips_head } else { outstanding && !self.probed && skips_head };
        if packet.span.end <= trace.snd_una {
            Cause::Other
        } else if established && packet.span.start >= trace.snd_una + trace.peer_window {
            Cause::Persist
        } else if packet.resent == Bytes(0) {
            if may_probe { Cause::Probe } else { Cause::Other }
        } else if packet.has(Flags::SYN) {
            Cause::Timeout
        } else if follows_window_probe(packet, trace) || self.reneging_explains(packet, trace) {
            Cause::Other
        } else if self.ack_owed.is_some_and(|since| packet.time <= since + LONGEST_ACK_DELAY) {
            // The delayed ACK's timer may send whatever was waiting.
            Cause::Other
        } else if self.rack_explains(packet, trace) {
            Cause::Rack
        } else if in_tail && probe_explains {
            Cause::Probe
        } else if self.in_the_field && self.pacing_explains(packet, trace) {
            Cause::Other
        } else {
            Cause::Timeout
        }
    }

    /// An ACK that stops at SACKed data has taken that back, and a stack need not wait out its RTO then.
    fn reneging_explains(&self, packet: &Packet, trace: &Trace) -> bool {
        let wait: Duration = trace.timing.latest(self.longest_sample.max(Duration::from_millis(10)));
        trace.sacked.contains(&trace.snd_una) && packet.time <= self.last_ack + wait + trace.timing.reaction
    }

    /// A pacing sender spreads what an ACK releases over the round trip. A timeout resends the oldest segment.
    fn pacing_explains(&self, packet: &Packet, trace: &Trace) -> bool {
        let (advanced, rtt): (Duration, Duration) = self.advanced;
        let resent_before =
            trace.last_copy(trace.snd_una).is_some_and(|copy| trace.packets[copy].is_retransmission());
        let released =
            packet.time < advanced + rtt || (self.duplicates >= 3 && packet.time < self.last_ack + rtt);
        !packet.span.contains(&trace.snd_una) || (released && !resent_before)
    }

    /// RACK resends a segment at most one RTT after a later one was acknowledged. That one left
    /// within an RTT of it, and its ACK took another.
    fn rack_explains(&self, packet: &Packet, trace: &Trace) -> bool {
        let Some(copy) = trace.last_copy(packet.span.start).filter(|_| trace.uses_sack()) else {
            return false;
        };
        let two_round_trips: Duration = trace.packets[copy].time + 2 * self.longest_sample;
        let tail: Option<usize> = trace.last_copy(trace.snd_max + Bytes(-1));
        // The timer may run for another segment, and then start a recovery that resends the oldest first.
        let starts_recovery = trace.packets[copy].is_retransmission()
            && (self.last_sack > trace.packets[copy].time || tail < self.newest_delivered)
            && packet.time < two_round_trips;
        // A stack may take the age of any segment that the ACK delivers for the round trip.
        let evidence: Duration =
            self.last_ack.min(two_round_trips).max(trace.packets[copy].time + self.sacked_age);
        (Some(copy) < self.newest_delivered || starts_recovery)
            && packet.time <= evidence + trace.timing.latest(self.longest_sample) + trace.timing.reaction
    }
}

/// Whether its first byte has only left as a probe, so that the persist timer may still be in charge.
fn follows_window_probe(packet: &Packet, trace: &Trace) -> bool {
    let copies = [trace.originals.get(packet.span.start), trace.last_copy(packet.span.start)];
    copies.iter().all(|copy| copy.is_some_and(|index| trace.packets[index].cause == Some(Cause::Persist)))
}
