//! What is not acknowledged is sent again.

use std::time::Duration;

use rexmit_packets::trace::{Cause, Packet, Reception, Side, Trace};
use rexmit_packets::units::{Seq, show_span, show_time};
use rexmit_packets::wire::Flags;

use super::{Judgements, LEAST_CAP, breach, victim};

pub(super) const STARTED: &str = "rfc6298/5.1";
pub(super) const RESTARTED: &str = "rfc6298/5.6";

/// A stack may give up in silence after this many timeouts (RFC 9293, 3.8.3), or one fewer in the handshake.
const GIVING_UP: u32 = 3;

/// The timer that should be running.
#[derive(Clone, Copy, Debug)]
struct Timer {
    started: Duration,
    /// How long a wait means "never".
    limit: Duration,
    timeouts: u32,
}

#[derive(Debug, Default)]
pub(super) struct Liveness {
    timer: Option<Timer>,
    /// An RTO need have no cap, so a slow path or a long backoff moves the limit.
    longest_rtt: Duration,
    backed_off: Duration,
    window_end: Option<Seq>,
    reset: bool,
    /// When the stack last sent anything.
    alive: Duration,
}

impl Liveness {
    pub(super) fn see(&mut self, packet: &Packet) {
        self.reset |= packet.has(Flags::RST) && packet.reception != Reception::Ignored;
        if packet.from == Side::Stack {
            self.alive = packet.time;
        }
        if packet.is_current_ack() {
            self.window_end = Some(packet.snd_una + packet.window);
            self.longest_rtt = self.longest_rtt.max(packet.news.longest_sample);
        }
        let mut timeouts: u32 =
            self.timer.as_ref().filter(|_| !packet.advances).map_or(0, |timer| timer.timeouts);
        if let Some(timer) = self.timer.as_ref().filter(|_| packet.is_timeout()) {
            self.backed_off = self.backed_off.max(packet.time - timer.started);
            timeouts += 1;
        }
        if packet.starts_burst && packet.cause == Some(Cause::Persist) {
            self.backed_off = self.backed_off.max(packet.gap);
        }
        if packet.snd_una >= packet.snd_max.min(self.window_end.unwrap_or(Seq(1))) {
            self.timer = None;
        } else if self.timer.is_none() || packet.advances || packet.is_retransmission() {
            let limit: Duration = (2 * LEAST_CAP)
                .max(self.backed_off.saturating_mul(4))
                .max(self.longest_rtt.saturating_mul(10));
            self.timer = Some(Timer { started: packet.time, limit, timeouts });
        }
    }

    pub(super) fn close(&self, trace: &Trace, end: Duration, judgements: &mut Judgements) {
        let Some(Timer { started, limit, timeouts }) =
            self.timer.filter(|_| !self.reset && !trace.may_have_ended)
        else {
            return;
        };
        let silence: Duration = end.saturating_sub(started);
        // In the field, an application may give up on its connect, and a host may be switched off.
        let may_be_gone = trace.is_captured() && self.alive < started + limit;
        if may_be_gone && trace.snd_una == Seq(0) {
            return;
        }
        if silence >= limit && timeouts < GIVING_UP - u32::from(trace.snd_una == Seq(0)) {
            let oldest: Option<&Packet> = trace.last_copy(trace.snd_una).map(|index| &trace.packets[index]);
            let clause: &str = if timeouts == 0 { STARTED } else { RESTARTED };
            judgements.unproven.extend(may_be_gone.then_some(clause));
            let (kind, words) = victim(oldest);
            let expected = format!("a retransmission within {}", show_time(limit));
            let observed =
                format!("none of {} in {}", show_span(&(trace.snd_una..trace.snd_max)), show_time(silence));
            judgements.add(clause, breach((kind, &format!("the loss of {words}")), expected, observed, None));
        }
    }
}
