//! Ways to get the sender's side of ECN wrong.

use super::{Ecn, Rules};
use crate::rulebook::faults;
use crate::tcb::{Ack, Departure, Tcb};

faults! {
    ResentCapable in ecn:
        "ecn-on-retransmission", "rfc3168/6.1.5-resent", "Retransmissions are ECN-capable";
    AckCapable in ecn:
        "ecn-on-bare-ack", "rfc3168/6.1.4", "Bare ACKs are ECN-capable";
    NoReduction in ecn:
        "ecn-no-reduction", "rfc3168/6.1.2-reduce", "ECN-Echo gets CWR, but the window stays";
    ReducesOnEach in ecn:
        "ecn-reduces-on-each", "rfc3168/6.1.2-once", "Each ACK with ECN-Echo reduces the window";
    ReducesOnceOnly in ecn:
        "ecn-reduces-once-only", "rfc3168/6.1.2-again", "Only the first ECN-Echo of a connection counts";
    NoCwr in ecn:
        "ecn-no-cwr", "rfc3168/6.1.2-cwr", "CWR is never set";
    CwrStays in ecn:
        "ecn-cwr-stays", "rfc3168/6.1.2-cwr-once", "CWR stays on all later data";
    CwrOnResent in ecn:
        "ecn-cwr-on-retransmission", "rfc3168/6.1.2-cwr-once", "CWR goes on the retransmission";
    ProbeCapable in ecn:
        "ecn-on-window-probe", "rfc3168/6.1.6", "Window probes are ECN-capable";
}

impl Rules for ResentCapable {
    fn is_capable(&self, _departure: &Departure) -> bool {
        true
    }
}

impl Rules for AckCapable {
    fn is_ack_capable(&self, is_probe: bool) -> bool {
        !is_probe
    }
}

impl Rules for NoReduction {
    fn reduce(&self, _tcb: &mut Tcb, _ack: &Ack) {}
}

impl Rules for ReducesOnEach {
    fn is_new_window(&self, _tcb: &Tcb, _reduced_until: u64) -> bool {
        true
    }
}

impl Rules for ReducesOnceOnly {
    fn is_new_window(&self, _tcb: &Tcb, reduced_until: u64) -> bool {
        reduced_until == 0
    }
}

impl Rules for NoCwr {
    fn takes_cwr(&self, _ecn: &mut Ecn, _departure: &Departure) -> bool {
        false
    }
}

impl Rules for CwrStays {
    fn takes_cwr(&self, ecn: &mut Ecn, departure: &Departure) -> bool {
        departure.retransmissions == 0 && ecn.send_cwr
    }
}

impl Rules for CwrOnResent {
    fn takes_cwr(&self, ecn: &mut Ecn, _departure: &Departure) -> bool {
        std::mem::take(&mut ecn.send_cwr)
    }
}

impl Rules for ProbeCapable {
    fn is_ack_capable(&self, is_probe: bool) -> bool {
        is_probe
    }
}
