//! A timeout may be slower than the formulas, but not out of all proportion to the path.

use std::time::Duration;

use rexmit_language::expr::Explanation;
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::{Cause, Packet, Side};
use rexmit_packets::units::{Bytes, Seq, show_time};
use rexmit_reports::Excess;

use super::{Judgements, breach};

pub(super) const SLOW: &str = "rfc6298/2-proportion";
pub(super) const PUT_OFF: &str = "rfc6298/5.1-running";

/// SRTT and RTTVAR are no more than the longest sample, so the formulas give five times that at most.
/// The rest is for a stack's own margins.
const SAMPLES: u32 = 8;
/// No stack is blamed for a minimum or an initial RTO of up to this.
const HIGHEST_FLOOR: Duration = Duration::from_secs(8);

#[derive(Debug, Default)]
pub(super) struct Late {
    /// When the timer was last started, as late as RFC 6298, RFC 6675 (section 6) and RFC 8985 allow.
    started: Option<Duration>,
    last_packet: Duration,
    longest_sample: Duration,
    /// How often the RTO can have doubled since a sample that the stack must have taken.
    doublings: u32,
    /// Where the flight ended at the last retransmission.
    resent_until: Seq,
    /// A window that is closed or has shrunk holds timeouts back, and may add to the backoff.
    hindered: bool,
}

impl Late {
    pub(super) fn see(
        &mut self,
        number: usize,
        packet: &Packet,
        timing: Timing,
        judgements: &mut Judgements,
    ) {
        if let Some(started) =
            self.started.filter(|_| packet.is_timeout() && packet.snd_una > Seq(0) && !self.hindered)
        {
            self.judge(number, packet, started, timing, judgements);
        }
        let by_timer =
            packet.from == Side::Stack && matches!(packet.cause, Some(Cause::Probe | Cause::Persist));
        if packet.is_retransmission() || by_timer {
            // A retransmission that looks like a reaction can hide a timeout.
            let may_double = packet.starts_burst || packet.span.contains(&packet.snd_una);
            (self.resent_until, self.doublings) =
                (packet.snd_max, self.doublings.saturating_add(may_double.into()));
        }
        if packet.is_current_ack() {
            self.longest_sample = self.longest_sample.max(packet.news.longest_sample);
            let is_clean = packet.snd_una - self.resent_until >= packet.news.acked;
            if packet.advances && packet.snd_una > Seq(1) && packet.snd_una == packet.snd_max && is_clean {
                (self.doublings, self.hindered) = (0, false);
            }
            self.hindered |= packet.window == Bytes(0) || packet.snd_una + packet.window < packet.snd_max;
        }
        if packet.snd_una == packet.snd_max {
            self.started = None;
        } else if packet.advances || packet.is_retransmission() || by_timer || self.started.is_none() {
            self.started = Some(packet.time);
        }
        self.last_packet = packet.time;
    }

    fn judge(
        &self,
        number: usize,
        timeout: &Packet,
        started: Duration,
        timing: Timing,
        judgements: &mut Judgements,
    ) {
        let rto: Duration = HIGHEST_FLOOR.max(SAMPLES * (self.longest_sample + timing.tick));
        let Some(backed_off) = rto.checked_mul(1 << self.doublings.min(16)) else { return };
        let (limit, waited): (Duration, Duration) =
            (timing.latest(backed_off), timeout.time.saturating_sub(started));
        if waited <= limit {
            return;
        }
        let (clause, kind) = match timeout.time.saturating_sub(self.last_packet) <= limit {
            true => (
                PUT_OFF,
                (
                    "wait-for-timeout-while-other-packets-pass",
                    "the wait for a timeout while other packets pass",
                ),
            ),
            false => (SLOW, ("wait-for-timeout", "the wait for a timeout")),
        };
        let observed = format!("{}, with no RTT above {}", show_time(waited), show_time(self.longest_sample));
        let late = breach(kind, format!("at most {}", show_time(limit)), observed, Some(number));
        judgements.add(clause, Explanation { excess: Excess::of_time(waited, limit), ..late });
    }
}
