//! What the peer has shown to be lost, and so whether a retransmission has a reason.

use std::time::Duration;

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Cause, Packet, Reception, Trace, Transmission};
use rexmit_packets::units::{Bytes, Seq, show_span};
use rexmit_packets::wire::Flags;
use rexmit_reports::{Excess, Unit};

use super::{Judgements, Leeway};
use crate::monitors::{Kind, breach};

pub(in crate::monitors) const CLAUSE: &str = "rfc5681/3-evidence";

const EARLY_RETRANSMIT: &str = "rfc5827";
const RACK: &str = "rfc8985";
const TLP: &str = "rfc8985/tlp";

/// RFC 5681, 3.2.
const DUP_THRESH: u32 = 3;
/// What the boldest RTO adds to the round trip.
const LEAST_MARGIN: Duration = Duration::from_millis(200);

/// On a shorter path, RACK's quarter of a round trip may be no time at all.
const NO_REORDERING_WINDOW: Duration = Duration::from_millis(8);

/// Why the stack may have sent a segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reason {
    New,
    /// One of F-RTO's two new segments, which leave whatever cwnd is.
    Trial,
    Timeout,
    /// A timeout, or something else that looks the same.
    MaybeTimeout,
    /// Of the tail or of the window.
    Probe,
    /// The first copy since a timeout, or since the window was too small for it.
    GoBack,
    /// Duplicate ACKs or SACKs show the oldest segment to be lost.
    FastRetransmit,
    /// Any other loss that ACKs show, and what has no reason.
    Repair,
}

/// Times are the `order` of the stack's last transmission before them.
#[derive(Debug, Default)]
pub(super) struct Evidence {
    /// Since the cumulative ACK moved: by RFC 5681 or by RFC 6675, and all that merely repeat it.
    pub duplicates: u32,
    pub repeats: u32,
    /// Whether the oldest segment has been resent for an ACK since then.
    pub repaired: bool,
    /// When the cumulative ACK last moved, in both ways.
    advanced: (u64, Duration),
    /// What was resent until then does not stand for the present run of duplicates.
    recount: u64,
    last_window: Bytes,
    right_edge: Seq,
    /// The highest SACK, the last segment to have been sent of those that arrived, and its round trip.
    sacked_until: Seq,
    newest_delivered: u64,
    newest_rtt: Duration,
    /// When that one was sent.
    newest_sent: Duration,
    shortest_rtt: Option<Duration>,
    /// The stack's `recover` is no higher.
    recover: Option<Seq>,
    /// The last time that the stack can have given up its flight, and where that ended.
    went_back: (u64, Seq),
    /// Where the flight ended at a timeout that nothing has put in doubt.
    pub timed_out_until: Seq,
    /// How many of F-RTO's new segments may still leave.
    probes: u32,
    rescued: bool,
    /// Whether the peer's last packet asks for an ACK.
    wants_ack: bool,
    /// The stack may have ignored an ACK that the trace has taken in, or the other way round.
    in_doubt: bool,
    /// Whether the peer's window ends before the flight does.
    pub shrunk: bool,
}

impl Evidence {
    pub(super) fn is_recovering(&self, packet: &Packet) -> bool {
        self.recover.is_some_and(|recover| packet.snd_una <= recover)
    }

    pub(super) fn hear(&mut self, ack: &Packet, leeway: Leeway) {
        self.in_doubt |= match ack.reception {
            Reception::Doubtful => ack.news.delivered > Bytes(0),
            Reception::Old => ack.sack.iter().any(|block| block.end > ack.snd_una),
            Reception::Accepted | Reception::Ignored => false,
        };
        self.wants_ack = !ack.span.is_empty() || ack.reception != Reception::Accepted;
        let last_window: Bytes = std::mem::replace(&mut self.last_window, ack.window);
        if !ack.is_current_ack() {
            return;
        }
        if ack.advances {
            // A stack that lags may have begun a recovery of which the wire shows nothing yet.
            if leeway.lags && self.duplicates > 0 && !self.is_recovering(ack) {
                self.recover = Some(ack.snd_max);
            }
            (self.duplicates, self.repeats, self.repaired, self.rescued) = (0, 0, false, false);
            (self.advanced, self.recount) = ((ack.order, ack.time), ack.order);
        }
        let repeats: bool = leeway.repeats(ack);
        self.repeats += u32::from(repeats || ack.news.by_sack);
        self.duplicates +=
            u32::from(ack.duplicate || ack.news.by_sack || (repeats && ack.window == last_window));
        let edges =
            ack.sack.iter().filter(|block| block.start < block.end).map(|block| block.end.min(ack.snd_max));
        self.sacked_until = edges.fold(self.sacked_until, Seq::max);
        if let Some(newest) = ack.news.newest.filter(|newest| newest.order >= self.newest_delivered) {
            (self.newest_delivered, self.newest_rtt) = (newest.order, ack.time.saturating_sub(newest.time));
            self.newest_sent = newest.time;
        }
        self.shortest_rtt = self.shortest_rtt.into_iter().chain(ack.shortest_sample).min();
        // RFC 9293, 3.8.6: what lay beyond the window is lost. So is what the peer SACKed and then skips.
        self.right_edge = ack.snd_una + ack.window;
        let was_shrunk: bool = std::mem::replace(&mut self.shrunk, self.right_edge < ack.snd_max);
        let reneges = ack.advances
            && self.sacked_until > ack.snd_una
            && ack.sack.iter().all(|block| block.end < self.sacked_until);
        if was_shrunk || self.shrunk || reneges {
            self.went_back = (ack.order, ack.snd_max);
        }
    }

    /// The stack may take all that it has sent for lost.
    pub(super) fn give_up(&mut self, order: u64, end: Seq) {
        self.went_back = (order, end);
    }

    /// The ACKs since the last timeout can have shown it to be spurious.
    pub(super) fn doubt_timeout(&mut self) {
        self.timed_out_until = Seq(0);
    }

    pub(super) fn explain(
        &mut self,
        number: usize,
        packet: &Packet,
        leeway: Leeway,
        trace: &Trace,
        judgements: &mut Judgements,
    ) -> Reason {
        self.shrunk |= self.right_edge < packet.span.end;
        let is_oldest = packet.span.contains(&packet.snd_una);
        let reason: Result<Reason, Kind> = match (packet.cause, packet.previous) {
            (Some(Cause::Persist), _) => Ok(Reason::Probe),
            (Some(Cause::Probe), _) if !(is_oldest && packet.is_retransmission()) => Ok(Reason::Probe),
            _ if !packet.is_retransmission() => Ok(Reason::New),
            _ if packet.span.end <= packet.snd_una => self.acknowledged(packet, leeway, trace),
            _ if packet.is_timeout() && !self.shrunk => Ok(Reason::Timeout),
            // A FIN may ride on the ACK that the peer's segment asks for.
            (Some(Cause::Ack), _) if packet.segment.len == 0 && self.wants_ack => Ok(Reason::Probe),
            (Some(Cause::Rack), _) if !(is_oldest && packet.starts_burst) => Ok(Reason::Repair),
            (Some(Cause::Ack | Cause::Call), Some(previous)) => self.reaction(packet, previous, leeway),
            _ if packet.starts_burst => Ok(Reason::MaybeTimeout),
            _ => Ok(Reason::GoBack),
        };
        let explain = |kind: Kind, expected: &str| {
            let observed =
                format!("{} was resent after {} of them", show_span(&packet.span), self.duplicates);
            let excess = Excess::new(self.duplicates.min(DUP_THRESH).into(), DUP_THRESH.into(), Unit::Number);
            Explanation { excess, ..breach(kind, expected.to_owned(), observed, Some(number)) }
        };
        if let Some(kind) = reason.err().filter(|_| !self.in_doubt) {
            let expected = "a timeout, or duplicate ACKs or SACKs that show its last copy to be lost";
            judgements.add(CLAUSE, explain(kind, expected));
        }
        if let Some((unless, kind)) =
            reason.ok().filter(|_| !self.in_doubt).and_then(|reason| self.rests_on(packet, reason, leeway))
        {
            judgements.add_unless(unless, CLAUSE, explain(kind, "a timeout, or three duplicate ACKs"));
        }
        // After a breach, the stack is taken to have had its reason.
        let reason: Reason = reason.unwrap_or(Reason::Repair);
        match reason {
            Reason::New if self.probes > 0 => {
                // RFC 5682: if its new segments show a loss, the stack goes back over them too.
                (self.probes, self.went_back.1) = (self.probes - 1, packet.snd_max);
                return if Some(packet.snd_una) < self.recover { Reason::Trial } else { reason };
            }
            Reason::New if self.duplicates > 0 && packet.snd_una < self.went_back.1 => {
                // The same for those of limited transmit.
                self.went_back.1 = packet.snd_max;
                return reason;
            }
            Reason::New | Reason::Trial | Reason::Probe => return reason,
            Reason::Timeout | Reason::MaybeTimeout => {
                (self.went_back, self.recount) = ((packet.order - 1, packet.snd_max), packet.order);
                self.timed_out_until = if reason == Reason::Timeout { packet.snd_max } else { Seq(0) };
                (self.repaired, self.probes) = (false, 2);
            }
            Reason::FastRetransmit | Reason::Repair => self.repaired |= is_oldest,
            Reason::GoBack => {}
        }
        if reason == Reason::GoBack || (reason == Reason::Repair && self.duplicates < DUP_THRESH) {
            self.recount = packet.order;
        }
        self.recover = Some(packet.snd_max);
        reason
    }

    /// The mechanisms of which the stack needs one for this reason to hold, and what it is a reason for.
    fn rests_on(
        &self,
        packet: &Packet,
        reason: Reason,
        leeway: Leeway,
    ) -> Option<(&'static [&'static str], Kind<'static>)> {
        let is_early =
            reason == Reason::FastRetransmit && self.repeats < DUP_THRESH && !self.is_recovering(packet);
        let is_lost = (self.sacked_until - packet.span.start).0 > 3 * leeway.least_mss.0
            || packet.previous.is_some_and(|copy| self.newest_delivered >= copy.order + 3);
        let is_tail = packet.cause == Some(Cause::Probe) && packet.span.start >= packet.snd_una + leeway.mss;
        match (is_early, leeway.sack) {
            (true, false) => Some((
                &[EARLY_RETRANSMIT],
                ("an-early-retransmission-in-small-flight", "an early retransmission in a small flight"),
            )),
            (true, true) if !is_lost => Some((
                &[RACK, EARLY_RETRANSMIT],
                ("an-early-retransmission-on-sack", "an early retransmission on a SACK"),
            )),
            (false, true) if is_tail && packet.is_retransmission() => {
                Some((&[TLP], ("retransmission-of-tail", "a retransmission of the tail")))
            }
            _ => None,
        }
    }

    fn acknowledged(&self, packet: &Packet, leeway: Leeway, trace: &Trace) -> Result<Reason, Kind<'static>> {
        let crossed = leeway.lags && packet.time <= self.advanced.1 + trace.reaction() + self.newest_rtt;
        // A keep-alive or a window probe may repeat one byte.
        let is_probe = packet.segment.len <= 1 || packet.has(Flags::SYN);
        match (is_probe, crossed) {
            (_, true) => Ok(Reason::MaybeTimeout),
            (true, false) => Ok(Reason::Probe),
            (false, false) => {
                Err(("retransmission-of-acknowledged-data", "a retransmission of acknowledged data"))
            }
        }
    }

    /// For a retransmission that follows a packet or a call.
    fn reaction(
        &mut self,
        packet: &Packet,
        previous: Transmission,
        leeway: Leeway,
    ) -> Result<Reason, Kind<'static>> {
        // RFC 9293, 3.8.6: the oldest segment may be resent in other pieces.
        let is_oldest = packet.span.start < packet.snd_una + leeway.mss;
        let recovering = self.is_recovering(packet);
        // RFC 5827: a flight of under four segments needs fewer duplicates.
        let is_short = (packet.snd_max - packet.snd_una).0 < 4 * leeway.mss.0;
        let threshold: u32 = if is_short { 1 } else { DUP_THRESH };
        let is_due = !previous.is_retransmission || previous.order <= self.recount;
        let is_answered = previous.order <= self.advanced.0;
        // RFC 6675's IsLost, and RFC 8985, whose reordering window closes in a recovery.
        let overtaken_by: u64 = self.newest_delivered.saturating_sub(previous.order);
        let is_overdue = packet.time.saturating_sub(previous.time) > self.newest_rtt
            || self.shortest_rtt < Some(NO_REORDERING_WINDOW);
        let is_far_behind =
            overtaken_by >= 3 || (self.sacked_until - packet.span.start).0 > 3 * leeway.least_mss.0;
        // RFC 8985, 6.2: of two segments that left at one time, the higher counts as the later.
        let is_tied = previous.time == self.newest_sent
            && packet.time > previous.time
            && packet.span.end < self.sacked_until;
        let is_lost = leeway.sack
            && (overtaken_by > 0 || (is_tied && recovering))
            && (recovering || is_overdue || is_far_behind || self.duplicates >= threshold);

        let is_fast = is_oldest && (is_lost || (self.duplicates >= threshold && is_due));
        let goes_back = (previous.order <= self.went_back.0 || !previous.is_retransmission)
            && packet.span.start < self.went_back.1;

        if self.may_be_timeout(packet, previous, leeway) {
            Ok(Reason::MaybeTimeout)
        } else if goes_back {
            Ok(if is_fast { Reason::Repair } else { Reason::GoBack })
        } else if is_fast {
            Ok(Reason::FastRetransmit)
        } else if is_lost || (is_oldest && recovering && is_answered) {
            // The latter is RFC 6582's partial ACK.
            Ok(Reason::Repair)
        } else if leeway.sack
            && recovering
            && packet.snd_una >= self.timed_out_until
            && self.next_seg(packet, is_answered || !previous.is_retransmission)
        {
            Ok(Reason::Repair)
        } else if is_oldest
            && self.repaired
            && i64::from(self.duplicates) * leeway.mss.0 > (packet.snd_max - packet.snd_una).0
        {
            // More duplicates than the flight has segments show that the retransmission is lost.
            Ok(Reason::Repair)
        } else if leeway.lags && leeway.probes && packet.span.end + leeway.mss > packet.snd_max {
            // RFC 8985's probe timer can expire within a reaction too.
            Ok(Reason::Probe)
        } else if previous.is_retransmission {
            Err(("further-retransmission-of-segment", "a further retransmission of a segment"))
        } else if is_oldest {
            Err(("retransmission-of-oldest-segment", "a retransmission of the oldest segment"))
        } else {
            Err(("retransmission-of-later-segment", "a retransmission of a later segment"))
        }
    }

    /// RFC 6675, section 4. Rule 3 takes any hole, anew in each recovery, and rule 4 one segment more.
    fn next_seg(&mut self, packet: &Packet, is_due: bool) -> bool {
        let is_hole = packet.span.start < self.sacked_until;
        let is_last = packet.span.end >= packet.snd_max || self.sacked_until >= packet.snd_max;
        (is_hole && is_due) || (is_last && !std::mem::replace(&mut self.rescued, true))
    }

    /// A timer can expire within a reaction, and one that runs by a segment's age (RFC 7765) on an ACK.
    fn may_be_timeout(&self, packet: &Packet, previous: Transmission, leeway: Leeway) -> bool {
        let is_repair = self.duplicates >= DUP_THRESH && !self.repaired && !self.is_recovering(packet);
        let rtt: Duration = self.shortest_rtt.unwrap_or_default();
        let by_lag = leeway.lags
            && packet.time
                >= packet.first_sent + if is_repair { rtt + LEAST_MARGIN } else { rtt.min(LEAST_MARGIN) };
        let by_age =
            !is_repair && packet.time == self.advanced.1 && packet.time >= previous.time + rtt + LEAST_MARGIN;
        packet.span.contains(&packet.snd_una) && (by_lag || by_age)
    }
}
