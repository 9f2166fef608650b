//! RFC 3168, section 6.1: the sender's side of ECN.

pub(crate) mod faults;

use crate::packet::{CWR, Segment};
use crate::tcb::{Ack, Departure, Marks, Phase, Tcb};
use crate::text::Plain;

const ECT_1: u8 = 1;
const ECT_0: u8 = 2;

pub(crate) struct Ecn {
    rules: &'static dyn Rules,
    /// ECN-Echo has been answered for the data up to here.
    reduced_until: u64,
    send_cwr: bool,
}

impl Ecn {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, reduced_until: 0, send_cwr: false }
    }

    /// Returns whether it has reduced the window.
    pub(crate) fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> bool {
        let is_news =
            ack.ece && tcb.phase == Phase::Open && self.rules.is_new_window(tcb, self.reduced_until);
        if is_news {
            self.rules.reduce(tcb, ack);
            self.on_reduction(tcb);
        }
        is_news
    }

    pub(crate) fn mark_ack(&self, tcb: &Tcb, is_probe: bool, ack: &mut Segment) {
        ack.ecn = if tcb.agreed.ecn && self.rules.is_ack_capable(is_probe) { ECT_0 } else { 0 };
    }

    /// The window is reduced, for whatever reason.
    pub(crate) fn on_reduction(&mut self, tcb: &Tcb) {
        (self.reduced_until, self.send_cwr) = (tcb.max, tcb.agreed.ecn);
    }

    /// Fills in the ECN field and CWR of a segment with data.
    pub(crate) fn mark(&mut self, tcb: &Tcb, departure: &Departure, marks: Marks, segment: &mut Segment) {
        if tcb.agreed.ecn && self.rules.is_capable(departure) {
            segment.ecn = if marks.nonce { ECT_1 } else { ECT_0 };
        }
        if self.rules.takes_cwr(self, departure) {
            segment.flags |= CWR;
        }
    }
}

pub(crate) trait Rules: Plain {
    /// 6.1.5: a retransmission is not ECN-capable.
    fn is_capable(&self, departure: &Departure) -> bool {
        departure.retransmissions == 0
    }

    /// 6.1.4, and 6.1.6
    fn is_ack_capable(&self, _is_probe: bool) -> bool {
        false
    }

    /// 6.1.2: one reduction for each window of data.
    fn is_new_window(&self, tcb: &Tcb, reduced_until: u64) -> bool {
        tcb.una > reduced_until
    }

    /// 6.1.2
    fn reduce(&self, tcb: &mut Tcb, ack: &Ack) {
        tcb.ssthresh = tcb.reduced(tcb.flight() + ack.acked);
        tcb.cwnd = tcb.cwnd.min(tcb.ssthresh);
    }

    /// 6.1.2: CWR goes on the first new data after a reduction.
    fn takes_cwr(&self, ecn: &mut Ecn, departure: &Departure) -> bool {
        departure.retransmissions == 0 && std::mem::take(&mut ecn.send_cwr)
    }
}
