//! Where a stack paces or reacts slowly, a timeout can pass for a reaction.

use std::time::Duration;

use super::{Cause, Packet, Side, Trace};

/// RFC 6298, 2.4.
pub(super) const USUAL_RTO: Duration = Duration::from_secs(1);
/// A series of reactions that are each no slower than this ends long before a timeout.
const PROMPT: Duration = Duration::from_millis(25);

impl Trace {
    /// Whether the timer may just as well have sent one of the retransmissions that count as reactions.
    pub fn may_hide_a_timeout(&self) -> bool {
        let paces = self.habits.pace.is_some();
        (paces || self.timing.reaction > PROMPT) && (self.resent_when_due() || (paces && self.resent_alone()))
    }

    fn resent_when_due(&self) -> bool {
        let mut restarted = Duration::ZERO;
        self.packets.iter().any(|packet| {
            if packet.advances || packet.is_timeout() {
                restarted = packet.time;
            }
            let due: Duration = restarted.max(packet.first_sent) + self.timing.earliest(USUAL_RTO);
            is_oldest_again(packet) && (packet.span.end <= packet.snd_una || packet.time >= due)
        })
    }

    /// A timer that restarts by age (RFC 7765) fires soon after an ACK, if the oldest segment has
    /// already waited as long as one that timed out. Unlike go-back-N, it resends only that one.
    fn resent_alone(&self) -> bool {
        let timeouts = self.packets.iter().filter(|packet| packet.is_timeout());
        let Some(rto) = timeouts.map(|timeout| timeout.time - timeout.first_sent).min() else { return false };
        self.packets.chunk_by(|_, next| next.from == Side::Stack).any(|round| {
            let resent: Vec<&Packet> = round.iter().filter(|packet| packet.is_retransmission()).collect();
            matches!(resent[..], [only] if is_oldest_again(only)
                && only.time > round[0].time + self.reaction() + self.timing.tick
                && only.time >= only.first_sent + rto)
        })
    }
}

fn is_oldest_again(packet: &Packet) -> bool {
    matches!(packet.cause, Some(Cause::Ack | Cause::Call | Cause::Rack))
        && packet.is_retransmission()
        && packet.span.start <= packet.snd_una
}
