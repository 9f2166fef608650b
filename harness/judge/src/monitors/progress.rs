//! A connection does not hang: the oldest segment is resent, written data leaves, and a closed window is probed.

use std::time::Duration;

use rexmit_packets::trace::{Cause, Packet, Reception, Side, Trace};
use rexmit_packets::units::{Bytes, Seq, show_span, show_time};
use rexmit_packets::wire::Flags;

use super::{Judgements, Kind, LEAST_CAP, breach};

pub(super) const FRONT: &str = "rfc9293/3.10.8-front";
pub(super) const SENDS: &str = "rfc9293/3.8.6.2.1-send";
pub(super) const PROBES: &str = "rfc9293/3.8.6.1-probe";

/// A probe, and one segment for RACK, may come before the timeout.
const MOST_PASSED_OVER: u32 = 3;
/// RFC 9293, 3.8.3: after so many unanswered tries, or so long, a stack may be gone without a word.
const GIVING_UP: (u32, Duration) = (3, Duration::from_secs(100));

#[derive(Debug, Default)]
pub(super) struct Progress {
    /// Expiries that resent something else than the oldest segment, with no packet between them.
    passed_over: u32,
    /// What timers have sent since the peer was last heard, and when that was.
    unanswered: u32,
    heard: Duration,
    /// Since when the stack has had what it needs to go on.
    since: Duration,
    last_sent: Duration,
    /// Neither timer need have a cap.
    longest_wait: Duration,
    window: Bytes,
    may_be_gone: bool,
    ended: bool,
}

impl Progress {
    pub(super) fn see(&mut self, number: usize, packet: &Packet, judgements: &mut Judgements) {
        self.ended |= packet.has(Flags::RST) && packet.reception != Reception::Ignored;
        // A stack may take the peer's old or reordered window for the present one, or not.
        self.ended |=
            packet.reception == Reception::Doubtful && (packet.window != self.window || packet.advances);
        if packet.is_current_ack() {
            self.may_be_gone |= self.unanswered >= GIVING_UP.0
                || (self.unanswered > 0 && packet.time > self.heard + GIVING_UP.1);
            if self.unanswered > 0 || packet.advances || packet.window != self.window {
                self.since = packet.time;
            }
            (self.passed_over, self.unanswered, self.heard, self.window) = (0, 0, packet.time, packet.window);
            self.longest_wait = self.longest_wait.max(packet.news.longest_sample.saturating_mul(2));
        }
        // An empty probe draws its ACK by an old sequence number.
        if packet.from == Side::Peer || (packet.cause.is_none() && packet.span.start >= packet.snd_una) {
            return;
        }
        let by_timer = packet.starts_burst || packet.cause.is_none();
        if by_timer {
            self.longest_wait =
                self.longest_wait.max(packet.time.saturating_sub(self.last_sent.max(self.since)));
        }
        self.unanswered += u32::from(by_timer);
        (self.since, self.last_sent, self.may_be_gone) = (packet.time, packet.time, false);

        if packet.span.contains(&packet.snd_una) {
            self.passed_over = 0;
        } else if packet.starts_burst
            && packet.is_retransmission()
            && matches!(packet.cause, Some(Cause::Timeout | Cause::Probe))
        {
            self.passed_over += 1;
            if self.passed_over > MOST_PASSED_OVER {
                let expected = format!("the oldest unacknowledged byte, {}", packet.snd_una);
                let observed = format!(
                    "{}, and never that byte in {} expiries",
                    show_span(&packet.span),
                    self.passed_over
                );
                let kind = ("passed-over", "what timeouts resend");
                judgements.add(FRONT, breach(kind, expected, observed, Some(number)));
            }
        }
    }

    pub(super) fn close(&self, trace: &Trace, end: Duration, judgements: &mut Judgements) {
        let called: Duration = trace
            .remarks
            .iter()
            .rfind(|remark| remark.from.is_none())
            .map_or(Duration::ZERO, |call| call.time);
        let silence: Duration = end.saturating_sub(self.since.max(called));
        let limit: Duration = (2 * LEAST_CAP).max(self.longest_wait.saturating_mul(4));
        if silence <= trace.timing.latest(limit)
            || self.ended
            || trace.may_have_ended
            || self.may_be_gone
            || self.unanswered > 0
            || trace.snd_una == Seq(0)
        {
            return;
        }
        let data_end = Seq(1) + trace.written;
        let (clause, kind, what): (&str, Kind, &str) = match self.window {
            Bytes(0) if trace.snd_una < data_end && trace.snd_una < trace.snd_max => {
                (PROBES, ("shrunk", "a window that has shrunk to nothing"), "a probe")
            }
            Bytes(0) if trace.snd_una < data_end => {
                (PROBES, ("closed", "a closed window with data waiting"), "a probe")
            }
            // What is outstanding has a monitor of its own.
            _ if self.window == Bytes(0) || trace.snd_una < trace.snd_max => return,
            _ if trace.snd_max < data_end => {
                (SENDS, ("data", "written data, with an open window and nothing in flight"), "a segment")
            }
            _ if trace.closed && trace.snd_max == data_end => {
                (SENDS, ("fin", "a close, with nothing in flight"), "a FIN")
            }
            _ => return,
        };
        let expected = format!("{what} within {}", show_time(limit));
        judgements.add(clause, breach(kind, expected, format!("none in {}", show_time(silence)), None));
    }
}
