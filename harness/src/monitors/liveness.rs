//! What is not acknowledged is sent again.

use std::time::Duration;

use super::{Judgements, LEAST_CAP};
use crate::expr::Explanation;
use crate::trace::{Packet, Side, Trace};
use crate::units::{Seq, show_span, show_time};
use crate::wire::Flags;

pub(super) const STARTED: &str = "rfc6298/5.1";
pub(super) const RESTARTED: &str = "rfc6298/5.6";

/// A stack may give up in silence after this many timeouts (RFC 9293, 3.8.3), or one fewer in the handshake.
const GIVING_UP: u32 = 3;

/// The timer that should be running.
struct Timer {
    started: Duration,
    /// How long a wait means "never".
    limit: Duration,
    timeouts: u32,
}

pub(super) fn judge(trace: &Trace, end: Duration, judgements: &mut Judgements) {
    let mut timer: Option<Timer> = None;
    let (mut longest_rtt, mut window_end): (Duration, Seq) = (Duration::ZERO, Seq(1));
    // An RTO need have no cap, so a slow path or a long backoff moves the limit.
    let mut backed_off: Duration = Duration::ZERO;
    for packet in &trace.packets {
        if packet.has(Flags::RST) {
            return;
        }
        if packet.from == Side::Peer && packet.ack.is_some() {
            window_end = packet.snd_una + packet.window;
            longest_rtt = longest_rtt.max(packet.shortest_sample.unwrap_or_default());
        }
        let mut timeouts: u32 = timer.as_ref().filter(|_| !packet.advances).map_or(0, |timer| timer.timeouts);
        if let Some(timer) = timer.as_ref().filter(|_| packet.is_timeout()) {
            backed_off = backed_off.max(packet.time - timer.started);
            timeouts += 1;
        }
        if packet.snd_una >= packet.snd_max.min(window_end) {
            timer = None;
        } else if timer.is_none() || packet.advances || packet.is_retransmission() {
            let limit: Duration = (2 * LEAST_CAP).max(4 * backed_off).max(10 * longest_rtt);
            timer = Some(Timer { started: packet.time, limit, timeouts });
        }
    }
    let (Some(Timer { started, limit, timeouts }), Some(last)) = (timer, trace.packets.last()) else {
        return;
    };
    let silence: Duration = end.saturating_sub(started);
    if silence >= limit && timeouts < GIVING_UP - u32::from(last.snd_una == Seq(0)) {
        judgements.add(if timeouts == 0 { STARTED } else { RESTARTED }, never_resent(last, limit, silence));
    }
}

fn never_resent(last: &Packet, limit: Duration, silence: Duration) -> Explanation {
    Explanation {
        held: false,
        subject: format!("the unacknowledged range {}", show_span(&(last.snd_una..last.snd_max))),
        expected: format!("a retransmission within {}", show_time(limit)),
        observed: format!("none in {}", show_time(silence)),
        packet: None,
        wait: None,
    }
}
