//! RFC 6582, section 3.2: partial ACKs keep fast recovery going.

use super::Phase;
use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "new-reno-ignores-recover",
        "rfc6582/3.2-recover",
        "Duplicate ACKs after a timeout start a fast retransmit",
    ),
    fault(
        "new-reno-partial-ack-resends-nothing",
        "rfc6582/3.2-partial",
        "A partial ACK only adjusts the window",
    ),
    fault(
        "new-reno-partial-ack-ends-recovery",
        "rfc6582/3.2-stay",
        "The first partial ACK resends, but ends the recovery",
    ),
    fault("new-reno-no-partial-deflation", "rfc6582/3.2-deflate", "A partial ACK leaves the window inflated"),
    fault("new-reno-timer-not-reset", "rfc6582/3.2-timer", "A partial ACK does not restart the timer"),
];

impl Sender {
    /// Step 2
    pub(super) fn may_fast_retransmit(&self) -> bool {
        !self.has(Mechanism::NewReno)
            || self.una > self.recovery.recover
            || self.faulty("new-reno-ignores-recover")
    }

    /// Step 3. Returns whether the recovery goes on.
    pub(super) fn new_reno_on_partial_ack(&mut self, ack: &Ack) -> bool {
        if !self.has(Mechanism::NewReno) || self.una >= self.recovery.recover {
            return false;
        }
        if !self.faulty("new-reno-partial-ack-resends-nothing") {
            self.retransmit(self.una);
        }
        if !self.faulty("new-reno-no-partial-deflation") {
            self.cwnd =
                self.cwnd.saturating_sub(ack.acked) + if ack.acked >= self.mss { self.mss } else { 0 };
        }
        !self.faulty("new-reno-partial-ack-ends-recovery")
    }

    /// Otherwise every partial ACK restarts it, which keeps a retransmission from timing out early.
    pub(crate) fn partial_ack_leaves_timer(&self, ack: &Ack) -> bool {
        self.faulty("new-reno-timer-not-reset")
            && self.recovery.phase == Phase::Fast
            && ack.number < self.recovery.recover
    }
}
