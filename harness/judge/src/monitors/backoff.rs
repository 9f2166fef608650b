//! Timeouts in a row double the RTO, up to a cap of no less than 60 s.
//!
//! Timers fire late, so the ratio of two waits can be under 2. The question is whether one RTO,
//! doubled each time, explains all the waits within the stack's declared tolerances.

use std::time::Duration;

use rexmit_language::expr::{self, Explanation};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Cause, Packet, Side, Trace};
use rexmit_packets::units::show_time;
use rexmit_reports::Excess;

use super::{Judgements, Kind, LEAST_CAP, victim};

pub(super) const DOUBLING: &str = "rfc6298/5.5";
pub(super) const CAP: &str = "rfc6298/2.5";

/// A wait that stops doubling below this is not taken for a cap. Either way a rule is broken.
const SHORTEST_CAP: Duration = Duration::from_secs(5);

/// A wait is four thirds of the two before it, less what those were late.
const LEAST_GROWTH: f64 = 1.15;
const LEVEL: f64 = 1.03;

/// The wait before one timeout.
#[derive(Debug)]
struct Wait {
    packet: usize,
    victim: Kind<'static>,
    /// Since the previous timeout or the original, and since the last event that might have restarted the timer.
    longest: Duration,
    shortest: Duration,
    /// Whether a capture may lack a timeout in the middle of it.
    may_be_two: bool,
    /// Whether anything came from the peer in it.
    heard: bool,
}

#[derive(Debug, Default)]
pub(super) struct Backoff {
    series: Vec<Wait>,
    last_timeout: Duration,
    last_event: Duration,
    last_id: u16,
    heard: bool,
    /// A window that shrank below the flight may hold back a timeout, so a wait says little of the RTO.
    shrunk: bool,
    /// After a probe, or without a sample, the probe timer expires in silence (RFC 8985, 7.3). The first
    /// wait is then that of two timers.
    silent_probes: bool,
    resent: bool,
    /// Since the ACK last moved. A third one without a fast retransmit may be the fast timeout's, which sets a new RTO.
    duplicates: u32,
    may_be_fast_timeout: bool,
}

impl Backoff {
    pub(super) fn see(
        &mut self,
        number: usize,
        packet: &Packet,
        timing: Timing,
        trace: &Trace,
        judgements: &mut Judgements,
    ) {
        // RFC 6069 takes a backoff back.
        if packet.after_icmp {
            self.close(timing, judgements);
            self.silent_probes = true;
        }
        self.duplicates = if packet.advances { 0 } else { self.duplicates + u32::from(packet.duplicate) };
        self.may_be_fast_timeout |= packet.duplicate && self.duplicates >= 3;
        if packet.is_retransmission()
            && packet.span.contains(&packet.snd_una)
            && std::mem::take(&mut self.may_be_fast_timeout)
            && packet.is_timeout()
        {
            self.close(timing, judgements);
        }
        if packet.is_timeout() {
            let says_little = self.shrunk || (self.silent_probes && self.series.is_empty());
            let first_sent: Duration =
                if self.series.is_empty() { packet.first_sent } else { Duration::ZERO };
            self.series.push(Wait {
                packet: number,
                victim: victim(Some(packet)),
                longest: packet.time - self.last_timeout.max(first_sent),
                shortest: if says_little { Duration::ZERO } else { packet.time - self.last_event },
                may_be_two: trace.is_captured() && packet.segment.id != self.last_id.wrapping_add(1),
                heard: std::mem::take(&mut self.heard),
            });
            self.last_timeout = packet.time;
        } else if may_end_backoff(packet) {
            self.close(timing, judgements);
        }
        if packet.is_current_ack() {
            self.shrunk = packet.snd_una + packet.window < packet.snd_max;
        }
        // New data that looks paced may have been a probe.
        let is_unprompted = !packet.span.is_empty()
            && packet.cause == Some(Cause::Ack)
            && packet.time > self.last_event + timing.reaction;
        if packet.from == Side::Peer || !packet.span.is_empty() {
            self.last_event = packet.time;
        }
        self.heard |= packet.from == Side::Peer;
        if packet.from == Side::Stack {
            self.last_id = packet.segment.id;
        }
        self.resent |= packet.is_retransmission();
        self.silent_probes |=
            packet.cause == Some(Cause::Probe) || ((self.resent || is_unprompted) && trace.may_probe());
    }

    pub(super) fn close(&mut self, timing: Timing, judgements: &mut Judgements) {
        judge_series(&std::mem::take(&mut self.series), timing, judgements);
    }
}

/// A new sample lets the RTO collapse, and a closed window hands over to the persist timer.
fn may_end_backoff(packet: &Packet) -> bool {
    packet.from == Side::Peer && (packet.advances || packet.shortest_sample.is_some() || packet.window.0 == 0)
}

fn judge_series(series: &[Wait], timing: Timing, judgements: &mut Judgements) {
    let Some(first) = series.first() else { return };
    let mut lacks_one = false;
    // The least that the RTO can be at the wait in hand.
    let mut rto: Duration = timing.rto_behind(first.shortest);
    for (position, wait) in series.iter().enumerate().skip(1) {
        // Of two waits, the second is about two thirds.
        let after_two: Duration = Timing::backed_off(rto * 2 / 3).min(LEAST_CAP);
        rto = Timing::backed_off(rto).min(LEAST_CAP);
        let is_explained = (timing.earliest(after_two)..timing.earliest(rto)).contains(&wait.longest)
            && wait.longest > series[position - 1].longest.mul_f64(LEAST_GROWTH);
        if is_explained && series[position - 1].may_be_two && !std::mem::replace(&mut lacks_one, true) {
            rto = after_two.max(timing.rto_behind(wait.shortest));
            continue;
        }
        let least: Duration = timing.earliest(rto);
        let held = wait.longest >= least;
        let earlier = (position.saturating_sub(7)..position)
            .map(|at| show_time(if at == 0 { first.shortest } else { series[at].longest }));
        let explanation = Explanation {
            held,
            kind: wait.victim.0.to_owned(),
            subject: format!("the wait before a further timeout of {}", wait.victim.1),
            expected: format!("at least {}", show_time(least)),
            observed: format!(
                "{} (after {})",
                show_time(wait.longest),
                earlier.collect::<Vec<String>>().join(", ")
            ),
            packet: Some(wait.packet),
            wait: Some(expr::Wait::at_least(least, wait.longest)),
            excess: Excess::of_time(wait.longest, least),
            manner: None,
        };
        if held && rto == LEAST_CAP {
            judgements.add(CAP, explanation.clone());
        }
        if !held {
            if let Some(clause) = blame(series, position, timing) {
                // Neither a late reaction nor missing copies can look like that.
                let is_level =
                    |pair: &[Wait]| !pair[1].heard && pair[1].longest <= pair[0].longest.mul_f64(LEVEL);
                let is_plain = series[1..].windows(2).any(|pair| !pair[0].heard && is_level(pair));
                judgements.plain.extend(is_plain.then_some(clause));
                judgements.add(clause, explanation);
            }
            return;
        }
        judgements.add(DOUBLING, explanation);
        rto = rto.max(timing.rto_behind(wait.shortest));
    }
}

/// The rule that is broken where the wait at `position` is too short. `None` if the series does not
/// show both that the waits grow and that they level off, so that it could be either.
fn blame(series: &[Wait], position: usize, timing: Timing) -> Option<&'static str> {
    let exceeds = |wait: Duration, other: Duration| timing.rto_behind(wait) > other + timing.tick;
    let short: Duration = series[position].longest;
    if short < SHORTEST_CAP || series[position + 1..].iter().any(|later| exceeds(later.shortest, short)) {
        return Some(DOUBLING);
    }
    let grew = series[..position].iter().any(|earlier| exceeds(short, earlier.longest));
    let is_level = series[position - 1..].windows(2).any(|pair| !exceeds(pair[1].longest, pair[0].shortest));
    (grew && is_level).then_some(CAP)
}
