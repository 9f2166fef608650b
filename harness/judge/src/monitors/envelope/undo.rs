//! Whether an ACK can have shown some detector that a recovery was needless.

use std::time::Duration;

use rexmit_packets::trace::{Packet, Trace, Transmission};
use rexmit_packets::units::Seq;
use rexmit_packets::wire::TcpOption;

#[derive(Debug, Default)]
pub(super) struct Undo {
    /// The latest retransmission of the oldest segment.
    resent: Option<Transmission>,
    /// The latest timeout, where the flight then ended, and how many ACKs have moved since.
    timeout: Option<(Transmission, Seq)>,
    acks: u32,
    /// The longest that SRTT can have been at that timeout.
    rtt: Duration,
}

impl Undo {
    pub(super) fn resend(&mut self, packet: &Packet, by_timeout: bool, rtt: Duration) {
        if packet.span.contains(&packet.snd_una) || self.resent.is_none() {
            self.resent = Some(packet.transmission());
        }
        if by_timeout {
            (self.timeout, self.acks, self.rtt) = (Some((packet.transmission(), packet.snd_max)), 0, rtt);
        }
    }

    pub(super) fn is_possible(&mut self, ack: &Packet, trace: &Trace) -> bool {
        let is_first = self.acks == 0;
        self.acks += u32::from(ack.advances);
        // RFC 3708.
        let by_dsack = ack.has_dsack();
        // RFC 3522.
        let echo: Option<i64> = ack.timestamps.filter(|_| ack.advances).map(|(_, echo)| echo);
        let by_echo = echo.is_some() && self.resent.is_some_and(|resent| echo < resent.tsval);
        // The ECN nonce and the Echo option, whose values are the sender's secret.
        let by_secret =
            trace.uses_ecn() || ack.segment.options.iter().any(|one| matches!(one, TcpOption::Other(_)));
        let by_timing = self.timeout.filter(|(_, end)| ack.snd_una.0 - ack.news.acked.0 < end.0).is_some_and(
            |(timeout, end)| {
                // RFC 5682: data from before the timeout has arrived, and not just to complete the flight.
                let is_full = is_first && ack.snd_una >= end;
                let by_original = !is_full && ack.news.oldest.is_some_and(|sent| sent.order < timeout.order);
                // The rapid ACK, which comes too soon for the retransmission.
                let limit: Duration = if is_first && !is_full { self.rtt } else { self.rtt / 2 };
                by_original
                    || (ack.advances && ack.news.newest.is_some_and(|sent| ack.time < sent.time + limit))
            },
        );
        by_dsack || by_echo || by_secret || by_timing
    }
}
