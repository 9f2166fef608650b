//! Ways to get early retransmit wrong.

use super::Rules;
use crate::recovery::reno;
use crate::rulebook::faults;
use crate::tcb::Tcb;
use crate::text::Text;

faults! {
    AlwaysTwo in early_retransmit:
        "early-always-two", "rfc5827/3-threshold", "The threshold is two, also for two segments";
    AlwaysOne in early_retransmit:
        "early-always-one", "rfc5827/3-threshold", "The threshold is one, also for three segments";
    DespiteData in early_retransmit:
        "early-despite-data", "rfc5827/3-conditions", "It fires although new data could be sent";
    IgnoresWindow in early_retransmit:
        "early-ignores-window", "rfc5827/3-window",
        "Data that the window of the peer holds back keeps it from firing";
    AnySack in early_retransmit:
        "early-on-any-sack", "rfc5827/3-sack", "With SACK, the first block is enough";
    KeepsWindow in reno:
        "early-keeps-window", "rfc5681/3.2-halve",
        "A retransmission in a small flight does not reduce the window";
}

impl Rules for AlwaysTwo {
    fn threshold(&self, _oseg: u64) -> u64 {
        2
    }
}

impl Rules for AlwaysOne {
    fn threshold(&self, _oseg: u64) -> u64 {
        1
    }
}

impl Rules for DespiteData {
    fn is_stuck(&self, _tcb: &Tcb) -> bool {
        true
    }
}

impl Rules for IgnoresWindow {
    fn is_stuck(&self, tcb: &Tcb) -> bool {
        tcb.max >= tcb.data_end()
    }
}

impl Rules for AnySack {
    fn sacked(&self, tcb: &Tcb) -> u64 {
        tcb.board.segments.len() as u64 - 1
    }
}

impl reno::Rules for KeepsWindow {
    fn ssthresh_after_duplicates(&self, tcb: &Tcb, flight: u64) -> u64 {
        if flight < 4 * tcb.mss {
            tcb.cwnd
        } else {
            reno::Rules::ssthresh_after_duplicates(&Text, tcb, flight)
        }
    }
}
