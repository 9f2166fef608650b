//! Ways to get limited transmit wrong.

use super::{LimitedTransmit, Rules};
use crate::rulebook::faults;
use crate::tcb::{Ack, Tcb};
use crate::text::Text;

faults! {
    OnlyOnce in limited_transmit:
        "limited-transmit-only-once", "rfc3042/2-send", "Only the first duplicate ACK releases a segment";
    SendsTwice in limited_transmit:
        "limited-transmit-sends-twice", "rfc3042/2-limit", "The allowance is added up, not used up";
    GrowsWindow in limited_transmit:
        "limited-transmit-grows-window", "rfc3042/2-cwnd",
        "cwnd is raised to let the segments out, and stays so";
    WithoutNews in limited_transmit:
        "limited-transmit-without-news", "rfc3042/2-sack", "With SACK, any duplicate ACK releases a segment";
    IgnoresPeerWindow in limited_transmit:
        "limited-transmit-ignores-window", "rfc3042/2-window", "The peer's window is not looked at";
    ResendsWithoutData in limited_transmit:
        "limited-transmit-resends", "rfc3042/2-new-data", "Without new data, the last segment is resent";
}

impl Rules for OnlyOnce {
    fn allowance(&self) -> u64 {
        1
    }
}

impl Rules for SendsTwice {
    fn allowance(&self) -> u64 {
        3
    }

    fn on_duplicate(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        for _ in 0..tcb.duplicates.count {
            self.send_one(limited, tcb);
        }
    }
}

impl Rules for GrowsWindow {
    fn on_duplicate(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        let before = limited.sent;
        Text.on_duplicate(limited, tcb);
        tcb.cwnd += limited.sent - before;
    }
}

impl Rules for WithoutNews {
    fn is_news(&self, _tcb: &Tcb, _ack: &Ack) -> bool {
        true
    }
}

impl Rules for IgnoresPeerWindow {
    fn send_one(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        let window = std::mem::replace(&mut tcb.rwnd, u32::MAX.into());
        Text.send_one(limited, tcb);
        tcb.rwnd = window;
    }
}

impl Rules for ResendsWithoutData {
    fn send_one(&self, limited: &mut LimitedTransmit, tcb: &mut Tcb) {
        if tcb.next_new().is_none() {
            tcb.retransmit(tcb.max - 1);
        }
        Text.send_one(limited, tcb);
    }
}
