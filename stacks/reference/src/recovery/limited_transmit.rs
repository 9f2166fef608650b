//! RFC 3042: new data on the first two duplicate ACKs.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("limited-transmit-only-once", "rfc3042/2-send", "Only the first duplicate ACK releases a segment"),
    fault("limited-transmit-sends-twice", "rfc3042/2-limit", "The allowance is added up, not used up"),
    fault(
        "limited-transmit-grows-window",
        "rfc3042/2-cwnd",
        "cwnd is raised to let the segments out, and stays so",
    ),
    fault(
        "limited-transmit-without-news",
        "rfc3042/2-sack",
        "With SACK, any duplicate ACK releases a segment",
    ),
];

impl Sender {
    pub(super) fn limited_transmit(&mut self, ack: &Ack) {
        let news: bool =
            !self.connection.sack || !ack.sacked.is_empty() || self.faulty("limited-transmit-without-news");
        if !self.has(Mechanism::LimitedTransmit)
            || self.recovery.phase != Phase::Open
            || !ack.duplicate
            || !news
        {
            return;
        }
        let (segments, allowance): (u64, u64) = match self.config.fault {
            Some("limited-transmit-only-once") => (1, 1),
            Some("limited-transmit-sends-twice") => (self.recovery.dupacks, 3),
            _ => (1, 2),
        };
        for _ in 0..segments {
            if self.recovery.dupacks <= 2
                && self.flight() + self.mss <= self.cwnd + allowance * self.mss
                && self.send_new()
            {
                self.recovery.limited += self.mss;
                self.cwnd += self.mss * u64::from(self.faulty("limited-transmit-grows-window"));
            }
        }
    }
}
