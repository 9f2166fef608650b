//! No more is in the network than the largest legal cwnd allows, in any phase.

use std::time::Duration;

use rexmit_language::expr::Explanation;
use rexmit_packets::trace::{Cause, Packet, Trace};
use rexmit_packets::units::{Bytes, Seq};
use rexmit_reports::Excess;

use super::cwnd::{BETA, Cwnd};
use super::evidence::{Evidence, Reason};
use super::pipe::Pipe;
use super::undo::Undo;
use super::{Judgements, Leeway};
use crate::monitors::{Kind, breach};

pub(in crate::monitors) const CWND: &str = "rfc5681/3-cwnd";
pub(in crate::monitors) const INITIAL: &str = "rfc5681/3.1-initial-size";
pub(in crate::monitors) const STRETCH_ACK: &str = "rfc5681/3.1-stretch-ack";
pub(in crate::monitors) const FLIGHT_SIZE: &str = "rfc5681/3.1-flight-size";

/// RFC 7661, 4.2: a flight counts as recent for three round trips, or this long.
const RECENT: Duration = Duration::from_secs(1);

/// The legal sender, and then senders with the common faults, so that a breach is blamed on its cause.
const SENDERS: [Habit; 6] = [
    Habit { counts_stretch_acks: false, reduces: Basis::Flight, is_cubic: true },
    Habit { counts_stretch_acks: true, reduces: Basis::Flight, is_cubic: true },
    Habit { counts_stretch_acks: false, reduces: Basis::ShownCwnd, is_cubic: true },
    Habit { counts_stretch_acks: true, reduces: Basis::ShownCwnd, is_cubic: true },
    // The boldest sender without CUBIC, and the boldest with it.
    Habit { counts_stretch_acks: true, reduces: Basis::Cwnd, is_cubic: false },
    Habit { counts_stretch_acks: true, reduces: Basis::Cwnd, is_cubic: true },
];
const RENO: usize = 4;
const BOLDEST: usize = 5;
const CUBIC: &str = "rfc9438";

#[derive(Clone, Copy, Debug)]
struct Habit {
    counts_stretch_acks: bool,
    reduces: Basis,
    is_cubic: bool,
}

/// What a loss leaves a share of.
#[derive(Clone, Copy, Debug)]
enum Basis {
    Flight,
    /// cwnd, where it has shown itself to be well above the flight, and so may take the blame.
    ShownCwnd,
    /// RFC 9438, 4.6 allows that, if it does not grow far while it is not used.
    Cwnd,
}

impl Habit {
    /// The share of a window that a loss leaves.
    fn beta(self) -> f64 {
        if self.is_cubic { BETA } else { 0.5 }
    }
}

#[derive(Clone, Copy, Debug)]
struct Sender {
    habit: Habit,
    cwnd: Cwnd,
    /// As it would be if the latest recovery had not begun.
    unreduced: Option<Cwnd>,
}

#[derive(Debug, Default)]
pub(super) struct Window {
    /// Empty until the connection is open.
    senders: Vec<Sender>,
    pipe: Pipe,
    undo: Undo,
    longest_rtt: Duration,
    /// The largest flight of this period and of the last, and when this one began.
    flights: ([i64; 2], Duration),
    peak_flight: i64,
    /// What the pipe held when data last left outside a recovery, which cwnd then allowed.
    used: i64,
    /// Where the flight ended at the last reduction, and whether that was for a timeout.
    reduced: Option<(Seq, bool)>,
    /// RFC 6937: what has arrived since the ACK last moved before a recovery, and what was sent in it.
    proportion: (i64, i64),
    /// Whether the last transmission is in the pipe.
    counted: bool,
}

impl Window {
    pub(super) fn hear(&mut self, ack: &Packet, evidence: &mut Evidence, leeway: Leeway, trace: &Trace) {
        let mss = leeway.mss.0 as f64;
        if !ack.is_current_ack() && ack.sack.is_empty() {
            return;
        }
        let recovering = evidence.is_recovering(ack);
        self.longest_rtt = self.longest_rtt.max(ack.news.longest_sample);
        if self.senders.is_empty() {
            // RFC 6928. The handshake adds nothing.
            let cwnd = Cwnd::initial((10.0 * mss).min((2.0 * mss).max(14_600.0)));
            return self.senders = SENDERS.map(|habit| Sender { habit, cwnd, unreduced: None }).into();
        }
        let lag: Duration = if leeway.lags { trace.reaction() + self.longest_rtt } else { Duration::ZERO };
        let delivered: i64 = self.pipe.hear(ack, recovering, leeway, lag);
        let is_open = self.reduced.is_none_or(|(until, _)| ack.snd_una > until);
        self.proportion = match ack.advances && is_open && !recovering {
            true => (delivered, 0),
            false => (self.proportion.0 + delivered, self.proportion.1),
        };
        self.grow(ack, leeway);

        let flight = (ack.snd_max - ack.snd_una).0 as f64;
        let recent: f64 = self.recent_flight(ack);
        let is_undone = self.undo.is_possible(ack, trace);
        if is_undone {
            evidence.doubt_timeout();
        }
        for Sender { habit, cwnd, unreduced } in &mut self.senders {
            // RFC 4015, step 9.
            if let Some(unreduced) = unreduced.filter(|_| is_undone) {
                cwnd.widen(&unreduced);
                cwnd.raise(flight + ack.news.acked.0 as f64, recent);
            }
            // RFC 5681, 3.2, which may start anew from a flight that has grown, and also after a timeout.
            if evidence.repeats >= 3 && !evidence.repaired {
                cwnd.raise(habit.beta() * recent, habit.beta() * recent);
            }
            // RFC 4653, T.2.
            if !ack.sack.is_empty() && !recovering {
                cwnd.raise(flight, flight);
            }
        }
    }

    /// The stack may take all up to this `order` for lost.
    pub(super) fn give_up(&mut self, order: u64) {
        self.pipe.forget(order);
    }

    fn grow(&mut self, ack: &Packet, leeway: Leeway) {
        let (mss, delivered) = (leeway.mss.0 as f64, ack.news.acked.max(ack.news.delivered).0 as f64);
        if delivered == 0.0 {
            return;
        }
        let began: Seq = ack.snd_una + Bytes(-ack.news.acked.0);
        let goes_back = self.reduced.is_some_and(|(until, by_timeout)| by_timeout && began < until);
        // RFC 5681, 3.1, by bytes or by equation 3, for the least window that the sender can have.
        let in_avoidance: f64 = mss * (delivered.max(mss) / (self.used as f64).max(2.0 * mss)).min(1.0);
        for Sender { habit, cwnd, unreduced } in &mut self.senders {
            // RFC 9406 counts all of an ACK, but RFC 3465 only one segment after a timeout.
            let whole: f64 = delivered.max(mss);
            let is_limited = goes_back && !habit.counts_stretch_acks;
            let by_cubic: f64 = if habit.is_cubic { delivered } else { 0.0 };
            cwnd.grow(if is_limited { mss } else { whole }, in_avoidance, by_cubic);
            unreduced.iter_mut().for_each(|cwnd| cwnd.grow(whole, in_avoidance, by_cubic));
        }
    }

    /// The largest flight that a sender may take for the present one.
    fn recent_flight(&mut self, packet: &Packet) -> f64 {
        let (flights, since) = &mut self.flights;
        let Bytes(flight) = packet.snd_max - packet.snd_una;
        if packet.advances && packet.time > *since + RECENT.max(3 * self.longest_rtt) {
            (*flights, *since) = ([flight + packet.news.acked.0, flights[0]], packet.time);
        }
        (flights[0], self.peak_flight) = (flights[0].max(flight), self.peak_flight.max(flight));
        flights[0].max(flights[1]) as f64
    }

    pub(super) fn send(&mut self, packet: &Packet, reason: Reason, was_recovering: bool, leeway: Leeway) {
        let (mss, recent): (f64, f64) = (leeway.mss.0 as f64, self.recent_flight(packet));
        let by_timeout = matches!(reason, Reason::Timeout | Reason::MaybeTimeout);
        if packet.is_retransmission() && reason != Reason::Probe {
            self.undo.resend(packet, by_timeout, self.longest_rtt);
        }
        let peak = self.peak_flight as f64;
        let reduces = reason == Reason::Timeout || (reason == Reason::FastRetransmit && !was_recovering);
        let changes = packet.is_retransmission() || by_timeout || reason == Reason::FastRetransmit;
        for Sender { habit, cwnd, unreduced } in self.senders.iter_mut().filter(|_| changes) {
            let most: f64 = match habit.reduces {
                Basis::Flight => 0.0,
                Basis::ShownCwnd if peak <= 1.5 * recent => 10.0 * mss,
                _ if habit.is_cubic => (10.0 * mss).max(2.0 * peak),
                _ => f64::MAX,
            };
            let before: f64 = cwnd.at(packet.time + self.longest_rtt, mss).min(most);
            // RFC 5681, equation 4.
            let kept: f64 = (habit.beta() * before.max(recent)).max(2.0 * mss);
            if packet.is_retransmission() && reason != Reason::Probe && !was_recovering {
                *unreduced = Some(*cwnd);
            }
            if reduces {
                // A further timeout may hold ssthresh as it is.
                let held: f64 =
                    if was_recovering && cwnd.threshold().is_finite() { cwnd.threshold() } else { 0.0 };
                unreduced.get_or_insert(*cwnd);
                *cwnd = Cwnd::new(if by_timeout { mss } else { kept }, kept.max(held), packet.time);
            } else if by_timeout || reason == Reason::FastRetransmit {
                cwnd.raise(if by_timeout { mss } else { kept }, kept);
            }
        }
        if reduces {
            (self.reduced, self.used) = (Some((packet.snd_max, by_timeout)), 0);
        }
        if by_timeout {
            self.pipe.forget(packet.order - 1);
        }
        self.counted = match reason {
            Reason::New | Reason::GoBack | Reason::Timeout => true,
            // The oldest segment is resent whatever the window.
            Reason::Repair => packet.span.start >= packet.snd_una + leeway.mss,
            Reason::MaybeTimeout | Reason::Trial | Reason::Probe | Reason::FastRetransmit => false,
        };
        if self.counted {
            // Where the stack goes back without a timeout, it has given up its flight all the same.
            let is_again = packet.previous.filter(|_| reason == Reason::GoBack);
            is_again.iter().for_each(|previous| self.pipe.forget(previous.order));
            self.pipe.add(packet);
            self.proportion.1 += if was_recovering { packet.segment.len as i64 } else { 0 };
        }
        if reason == Reason::New && !was_recovering {
            self.used = self.pipe.at(packet.time);
        }
    }

    pub(super) fn judge(
        &mut self,
        number: usize,
        packet: &Packet,
        leeway: Leeway,
        judgements: &mut Judgements,
    ) {
        let (mss, pipe) = (leeway.mss.0 as f64, self.pipe.at(packet.time) as f64);
        // A stack may fill up a window that is no whole number of segments.
        let allowed = |sender: &Sender| sender.cwnd.at(packet.time + self.longest_rtt, mss) + mss;
        let (delivered, sent) = self.proportion;
        let in_proportion = |habit: Habit| {
            self.reduced.is_some_and(|(_, by_timeout)| !by_timeout)
                && sent > 0
                && sent as f64 <= habit.beta() * delivered as f64 + mss
        };
        let is_exceeded = |sender: &&Sender| {
            self.counted
                && pipe > sender.cwnd.at_least(mss) + mss
                && pipe > allowed(sender)
                && !in_proportion(sender.habit)
        };
        let Some(legal) = self.senders.first().filter(is_exceeded) else {
            if let Some(reno) = self.senders.get(RENO).filter(is_exceeded) {
                let kind = (
                    "data-in-network-after-loss-without-cubic",
                    "the data in the network after a loss, without CUBIC",
                );
                judgements.add_unless(&[CUBIC], CWND, excess(kind, allowed(reno), pipe, number));
            }
            return;
        };
        let phase: Option<bool> =
            self.reduced.filter(|(until, _)| packet.snd_una < *until).map(|(_, by_timeout)| by_timeout);
        let culprit: Option<Habit> =
            self.senders[..RENO].iter().find(|one| pipe <= allowed(one)).map(|one| one.habit);
        let (clause, kind): (&str, Kind) = match (culprit, phase, self.reduced) {
            _ if packet.snd_una == Seq(1) && self.reduced.is_none() => {
                (INITIAL, ("first-flight", "the first flight"))
            }
            // The loss window has a monitor of its own.
            _ if packet.cause == Some(Cause::Timeout) => ("", ("", "")),
            (Some(Habit { reduces: Basis::Flight, .. }), ..) => (
                STRETCH_ACK,
                ("data-in-network-after-stretch-ack", "the data in the network after a stretch ACK"),
            ),
            (Some(_), ..) => (
                FLIGHT_SIZE,
                (
                    "data-in-network-after-loss-in-small-flight",
                    "the data in the network after a loss in a small flight",
                ),
            ),
            (None, Some(false), _) => {
                (CWND, ("data-in-network-in-fast-recovery", "the data in the network in fast recovery"))
            }
            (None, _, None) => (
                CWND,
                ("data-in-network-in-first-slow-start", "the data in the network in the first slow start"),
            ),
            (None, _, Some((_, true))) if legal.cwnd.is_in_slow_start() => (
                CWND,
                (
                    "data-in-network-in-slow-start-after-timeout",
                    "the data in the network in the slow start after a timeout",
                ),
            ),
            (None, ..) => {
                (CWND, ("data-in-network-after-recovery", "the data in the network after a recovery"))
            }
        };
        let explanation: Explanation = excess(kind, allowed(legal), pipe, number);
        match clause {
            "" => {}
            CWND if pipe <= allowed(&self.senders[BOLDEST]) => {
                judgements.add_unless(&[CUBIC], clause, explanation)
            }
            _ => judgements.add(clause, explanation),
        }
        // The stack's own window is the new start. Where no known fault explains it, it may be any.
        for sender in &mut self.senders {
            match culprit {
                Some(_) => sender.cwnd.raise(pipe, pipe),
                None => sender.cwnd = Cwnd::initial(f64::INFINITY),
            }
        }
    }
}

fn excess(kind: Kind, allowed: f64, pipe: f64, packet: usize) -> Explanation {
    let (allowed, pipe) = (Bytes(allowed as i64), Bytes(pipe as i64));
    let plain = breach(kind, format!("at most {allowed}"), format!("at least {pipe}"), Some(packet));
    Explanation { excess: Excess::of_bytes(pipe.0, allowed.0), ..plain }
}
