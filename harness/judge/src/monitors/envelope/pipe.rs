//! The least data that a sender can take to be in the network.
//!
//! What was sent before a segment that has arrived may count as lost (RFC 8985), and so may all that
//! was sent before a timeout. Only the rest is certain.

use std::collections::VecDeque;
use std::time::Duration;

use rexmit_packets::trace::Packet;
use rexmit_packets::units::Bytes;

use super::Leeway;

/// A capture of one direction has no ACKs.
const MOST_KEPT: usize = 100_000;

#[derive(Debug, Default)]
pub(super) struct Pipe {
    /// The `order` and the size of each such transmission, and their sum.
    sent: VecDeque<(u64, i64)>,
    sum: i64,
    /// What duplicate ACKs say has left, without saying which segments.
    left: i64,
    /// What a stack that lags may still count as left, and until when.
    lingering: (i64, Duration),
}

impl Pipe {
    pub(super) fn at(&self, now: Duration) -> i64 {
        let (lingering, until) = self.lingering;
        self.sum - self.left.max(if now <= until { lingering } else { 0 })
    }

    pub(super) fn add(&mut self, packet: &Packet) {
        self.sent.push_back((packet.order, packet.segment.len as i64));
        self.sum += packet.segment.len as i64;
        if self.sent.len() > MOST_KEPT {
            self.forget(self.sent[0].0);
        }
    }

    /// Takes out all up to this `order`.
    pub(super) fn forget(&mut self, order: u64) {
        let gone: usize = self.sent.iter().take_while(|(sent, _)| *sent <= order).count();
        self.sum -= self.sent.drain(..gone).map(|(_, size)| size).sum::<i64>();
    }

    /// Returns how much the ACK may count as delivered. `lag` is how long the stack may take to act on it.
    pub(super) fn hear(&mut self, ack: &Packet, recovering: bool, leeway: Leeway, lag: Duration) -> i64 {
        let (Bytes(delivered), Bytes(mss)) = (ack.news.delivered, leeway.mss);
        ack.news.newest.iter().for_each(|newest| self.forget(newest.order));
        if ack.advances {
            if self.left > 0 && !lag.is_zero() {
                self.lingering = (self.left, ack.time + lag);
            }
            // RFC 6582, 3.2: a partial ACK deflates by all but a segment.
            self.left = if recovering { (self.left - (ack.news.acked.0 - mss).max(0)).max(0) } else { 0 };
        }
        // RFC 5681, 3.2, and RFC 3042. Whether it is rightly taken for a duplicate is another rule.
        let is_duplicate = ack.news.by_sack || leeway.repeats(ack);
        let inflation: i64 = if is_duplicate { (mss - delivered).max(0) } else { 0 };
        self.left += inflation;
        delivered + inflation
    }
}
