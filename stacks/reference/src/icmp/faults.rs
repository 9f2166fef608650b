//! Ways to get ICMP errors wrong.

use super::{Message, Rules};
use crate::connection::State;
use crate::rulebook::faults;
use crate::tcb::Tcb;
use crate::text::Text;

faults! {
    SoftAborts in icmp:
        "icmp-soft-aborts", "rfc9293/3.9.2.2-soft", "A soft error ends the connection";
    HardIgnored in icmp:
        "icmp-hard-ignored", "rfc9293/3.9.2.2-hard",
        "An unreachable port does not end the attempt to connect";
    Quenched in icmp:
        "icmp-quench-heeded", "rfc9293/3.9.2.2-quench", "A source quench closes the window to one segment";
    TooBigIgnored in icmp:
        "icmp-too-big-ignored", "rfc9293/3.7.2-fit", "Segments stay too large for the path";
    ResendsEachTime in icmp:
        "icmp-resends-each-time", "rfc9293/3.7.2-once",
        "Each message brings a retransmission, also with the same MTU";
    RaisesMtu in icmp:
        "icmp-raises-mtu", "rfc9293/3.7.2-no-rise", "A message with a larger MTU raises the estimate";
    WindowKept in icmp:
        "icmp-window-kept", "rfc5681/3.1-path-mtu", "cwnd keeps its bytes when the segments shrink";
}

impl Rules for SoftAborts {
    fn aborts(&self, message: Message, state: State) -> bool {
        message == Message::Soft || Text.aborts(message, state)
    }
}

impl Rules for HardIgnored {
    fn aborts(&self, _message: Message, _state: State) -> bool {
        false
    }
}

impl Rules for Quenched {
    fn on_quench(&self, tcb: &mut Tcb) {
        tcb.cwnd = tcb.mss;
    }
}

impl Rules for TooBigIgnored {
    fn on_too_big(&self, _tcb: &mut Tcb, _mss: u64) {}
}

impl Rules for ResendsEachTime {
    fn on_too_big(&self, tcb: &mut Tcb, mss: u64) {
        tcb.start_again_with(mss.min(tcb.mss));
    }
}

impl Rules for RaisesMtu {
    fn on_too_big(&self, tcb: &mut Tcb, mss: u64) {
        Text.on_too_big(tcb, mss);
        tcb.mss = mss;
    }
}

impl Rules for WindowKept {
    fn scale_window(&self, _tcb: &mut Tcb, _mss: u64) {}
}
