//! RFC 5827, 3.2: a lower threshold where too few segments are left for three duplicate ACKs.

pub(crate) mod faults;

use crate::tcb::{Phase, Tcb};
use crate::text::Plain;

pub(crate) struct EarlyRetransmit {
    rules: &'static dyn Rules,
}

impl EarlyRetransmit {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules }
    }

    /// On an ACK that counts as a duplicate.
    pub(crate) fn shows_loss(&self, tcb: &Tcb) -> bool {
        let oseg = tcb.board.segments.len() as u64;
        let reported: u64 = if tcb.agreed.sack { self.rules.sacked(tcb) } else { tcb.duplicates.count };
        tcb.phase == Phase::Open
            && oseg > 1
            && oseg < 4
            && self.rules.is_stuck(tcb)
            && reported == self.rules.threshold(oseg)
    }
}

pub(crate) trait Rules: Plain {
    /// 3.b
    fn is_stuck(&self, tcb: &Tcb) -> bool {
        tcb.max >= tcb.data_end() || tcb.max + tcb.mss.min(tcb.data_end() - tcb.max) > tcb.una + tcb.rwnd
    }

    /// Equation 2
    fn threshold(&self, oseg: u64) -> u64 {
        oseg - 1
    }

    fn sacked(&self, tcb: &Tcb) -> u64 {
        tcb.board.segments.iter().filter(|sent| sent.sacked).count() as u64
    }
}
