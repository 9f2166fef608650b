//! Lost retransmission detection (Scheffenegger), section 6.2, with the second approach of 5.4
//! for the end of a stream.

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "lrd-keeps-hole-marked",
        "lrd/6.2-resend",
        "A lost retransmission is noticed, but stays marked as in flight",
    ),
    fault("lrd-fires-on-any-sack", "lrd/6.2-wait", "FACK is compared with the hole, not with Recover"),
    fault("lrd-no-second-reduction", "lrd/6.2-reduce", "The window stays as it is"),
    fault("lrd-resends-highest-first", "lrd/6.1-order", "Holes are filled from the top"),
    fault("lrd-no-rescue", "lrd/6.1-rescue", "There is no rescue retransmission"),
];

impl Sender {
    pub(super) fn lrd_on_ack(&mut self, ack: &Ack) {
        if !self.has(Mechanism::Lrd) {
            return;
        }
        // Step 3 asks for new data beyond Recover that left after the hole's retransmission.
        let beyond = ack
            .sacked
            .iter()
            .filter(|sent| sent.range.start >= self.recovery.recover)
            .map(|sent| sent.order)
            .max();
        // Without new data, three later transmissions of any kind will do.
        let orders: &mut Vec<u64> = &mut self.recovery.sacked_orders;
        orders.extend(ack.sacked.iter().map(|sent| sent.order));
        orders.sort_unstable_by(|a, b| b.cmp(a));
        orders.truncate(3);
        let mut proof: u64 = beyond.max(orders.get(2).copied()).unwrap_or(0);
        if self.faulty("lrd-fires-on-any-sack") && !ack.sacked.is_empty() {
            proof = u64::MAX;
        }
        let lost: Vec<u64> = self
            .board
            .holes()
            .filter(|sent| sent.repaired && sent.order < proof)
            .map(|sent| sent.range.start)
            .collect();
        let Some(&lowest) = lost.first().filter(|_| !self.faulty("lrd-keeps-hole-marked")) else { return };

        // Step 3.1 and 3.2: one more reduction for each round of retransmissions.
        if self
            .board
            .position(lowest)
            .is_some_and(|at| self.board.segments[at].order > self.recovery.lrd_round)
        {
            (self.recovery.recover, self.recovery.lrd_round) = (self.max, self.transmissions);
            if !self.faulty("lrd-no-second-reduction") {
                self.ssthresh = self.half(self.cwnd);
                self.cwnd = self.ssthresh;
            }
        }
        // Step 3.3. As in a fast retransmit, the first goes out whatever the pipe.
        for sent in self.board.segments.iter_mut().filter(|sent| lost[1..].contains(&sent.range.start)) {
            sent.repaired = false;
        }
        self.retransmit(lowest);
        if lowest == self.una {
            self.timer_on_fast_retransmit();
        }
    }
}
