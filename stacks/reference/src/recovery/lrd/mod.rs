//! Lost retransmission detection (Scheffenegger), section 6.2, with the second approach of 5.4
//! for the end of a stream.

pub(crate) mod faults;

use crate::tcb::{Ack, Tcb};
use crate::text::Plain;

pub(crate) struct Lrd {
    rules: &'static dyn Rules,
    /// The ranks of the latest three transmissions that were SACKed, the latest first.
    sacked_orders: Vec<u64>,
    /// The window has been reduced for the transmissions up to this rank.
    round: u64,
}

impl Lrd {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, sacked_orders: Vec::new(), round: 0 }
    }

    /// SACK recovery begins.
    pub(crate) fn begin(&mut self) {
        self.sacked_orders.clear();
    }

    /// For an ACK in SACK recovery. Returns the start of the segment that it has resent.
    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> Option<u64> {
        if tcb.una >= tcb.recover {
            return None;
        }
        self.sacked_orders.extend(ack.sacked.iter().map(|sent| sent.order));
        self.sacked_orders.sort_unstable_by(|a, b| b.cmp(a));
        self.sacked_orders.truncate(3);
        let proof = self.rules.proof(self, tcb, ack)?;
        let lost: Vec<u64> = tcb
            .board
            .holes()
            .filter(|sent| sent.repaired && !sent.owed && sent.order < proof)
            .map(|sent| sent.range.start)
            .collect();
        self.rules.repair_again(self, tcb, &lost)
    }
}

pub(crate) trait Rules: Plain {
    /// Step 3: a retransmission is lost if it left before the transmission of this rank.
    fn proof(&self, lrd: &Lrd, tcb: &Tcb, ack: &Ack) -> Option<u64> {
        let beyond_recover =
            ack.sacked.iter().filter(|sent| sent.range.start >= tcb.recover).map(|sent| sent.order).max();
        // Without new data, three later transmissions of any kind will do.
        beyond_recover.max(lrd.sacked_orders.get(2).copied())
    }

    /// Steps 3.1 to 3.3. Returns the start of the segment that it has resent.
    fn repair_again(&self, lrd: &mut Lrd, tcb: &mut Tcb, lost: &[u64]) -> Option<u64> {
        let (&lowest, others) = lost.split_first()?;
        // Steps 3.1 and 3.2: one more reduction for each round of retransmissions.
        if tcb.board.holding(lowest).is_some_and(|sent| sent.order > lrd.round) {
            (tcb.recover, lrd.round) = (tcb.max, tcb.transmissions);
            self.reduce(tcb);
        }
        // Step 3.3. As in a fast retransmit, the first goes out whatever the pipe.
        for sent in tcb.board.segments.iter_mut().filter(|sent| others.contains(&sent.range.start)) {
            sent.repaired = false;
        }
        tcb.retransmit(lowest);
        Some(lowest)
    }

    fn reduce(&self, tcb: &mut Tcb) {
        tcb.ssthresh = tcb.reduced(tcb.cwnd);
        tcb.cwnd = tcb.ssthresh;
    }
}
