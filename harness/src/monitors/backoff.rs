//! Timeouts in a row double the RTO, up to a cap of no less than 60 s.
//!
//! Timers fire late, so the ratio of two waits can be under 2. The question is whether one RTO,
//! doubled each time, explains all the waits within the stack's declared tolerances.

use std::time::Duration;

use super::{Judgements, LEAST_CAP};
use crate::expr::{self, Explanation};
use crate::timing::Timing;
use crate::trace::{Packet, Side, Trace};
use crate::units::show_time;

pub(super) const DOUBLING: &str = "rfc6298/5.5";
pub(super) const CAP: &str = "rfc6298/2.5";

/// The wait before one timeout.
struct Wait {
    packet: usize,
    /// Since the previous timeout, and since the last event that might have restarted the timer.
    longest: Duration,
    shortest: Duration,
}

pub(super) fn judge(trace: &Trace, judgements: &mut Judgements) {
    let mut series: Vec<Wait> = Vec::new();
    let (mut last_timeout, mut last_event): (Duration, Duration) = (Duration::ZERO, Duration::ZERO);
    for (index, packet) in trace.packets.iter().enumerate() {
        if packet.is_timeout() {
            series.push(Wait {
                packet: index,
                longest: packet.time - last_timeout,
                shortest: packet.time - last_event,
            });
            last_timeout = packet.time;
        } else if may_end_backoff(packet) {
            judge_series(&std::mem::take(&mut series), trace.timing, judgements);
        }
        if packet.from == Side::Peer || !packet.span.is_empty() {
            last_event = packet.time;
        }
    }
    judge_series(&series, trace.timing, judgements);
}

/// A new sample lets the RTO collapse, and a closed window hands over to the persist timer.
fn may_end_backoff(packet: &Packet) -> bool {
    packet.from == Side::Peer && (packet.advances || packet.shortest_sample.is_some() || packet.window.0 == 0)
}

fn judge_series(series: &[Wait], timing: Timing, judgements: &mut Judgements) {
    let Some(first) = series.first() else { return };
    // The least that the RTO can be at the wait in hand.
    let mut rto: Duration = timing.rto_behind(first.shortest);
    for (position, wait) in series.iter().enumerate().skip(1) {
        rto = (2 * rto).min(LEAST_CAP);
        let least: Duration = timing.earliest(rto);
        let held: bool = wait.longest >= least;
        let waits: Vec<String> = series[..=position]
            .iter()
            .enumerate()
            .map(|(at, wait)| show_time(if at == 0 { wait.shortest } else { wait.longest }))
            .collect();
        let explanation: Explanation = Explanation {
            held,
            subject: format!("the wait before timeout {} in a row", position + 1),
            expected: format!("at least {}", show_time(least)),
            observed: format!(
                "{} (after {})",
                waits[position],
                waits[position.saturating_sub(7)..position].join(", ")
            ),
            packet: Some(wait.packet),
            wait: Some(expr::Wait::at_least(least, wait.longest)),
        };
        if held && rto == LEAST_CAP {
            judgements.add(CAP, explanation.clone());
        }
        if !held {
            return judgements
                .add(if is_capped(series, position, timing) { CAP } else { DOUBLING }, explanation);
        }
        judgements.add(DOUBLING, explanation);
        rto = rto.max(timing.rto_behind(wait.shortest));
    }
}

/// Whether the waits doubled at first and stay level from `position` on.
fn is_capped(series: &[Wait], position: usize, timing: Timing) -> bool {
    let level: &[Wait] = &series[if position + 1 == series.len() { position - 1 } else { position }..];
    let (least, most) =
        (level.iter().map(|wait| wait.longest).min(), level.iter().map(|wait| wait.longest).max());
    let is_level: bool =
        least.zip(most).is_some_and(|(least, most)| timing.rto_behind(most) <= least + timing.tick);
    let grew: bool = timing.rto_behind(series[position].longest) > series[0].shortest + timing.tick;
    position > 1 && is_level && grew
}
