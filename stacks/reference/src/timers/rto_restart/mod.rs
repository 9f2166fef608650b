//! RFC 7765, section 4: a shorter restart where too few segments are left for a fast retransmit.

pub(crate) mod faults;

use std::time::Duration;

use crate::tcb::Tcb;
use crate::text::Plain;

/// What an ACK of new data restarts the timer with.
pub(super) fn wait(rules: &dyn Rules, tcb: &Tcb, rto: Duration) -> Duration {
    // Steps 1 and 2
    let few = tcb.board.segments.len() as u64 + rules.unsent(tcb) < rules.rrthresh();
    let t_earliest: Duration =
        rules.sent_at(tcb).filter(|_| few).map_or(Duration::ZERO, |sent| tcb.clock.age(sent));
    // Step 3
    if t_earliest < rto { rto - t_earliest } else { rto }
}

pub(crate) trait Rules: Plain {
    fn rrthresh(&self) -> u64 {
        4
    }

    fn unsent(&self, tcb: &Tcb) -> u64 {
        tcb.data_end().saturating_sub(tcb.max).div_ceil(tcb.mss)
    }

    fn sent_at(&self, tcb: &Tcb) -> Option<Duration> {
        tcb.board.segments.front().map(|earliest| earliest.last_sent)
    }
}
