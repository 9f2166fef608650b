//! RFC 3708, section 3: DSACKs show that every retransmission of a recovery was needless.

use std::ops::Range;

use crate::fault::{Fault, fault};
use crate::input::Ack;
use crate::mechanism::Mechanism;
use crate::scoreboard::Sent;
use crate::sender::Sender;

pub(super) const FAULTS: &[Fault] = &[
    fault("dsack-undoes-after-ack-loss", "rfc3708/A.1", "A DSACK at SND.UNA is treated like any other"),
    fault(
        "dsack-undoes-repeated-retransmission",
        "rfc3708/A.3",
        "One DSACK clears a segment that was resent twice",
    ),
    fault(
        "dsack-ignores-network-duplicates",
        "rfc3708/A.4",
        "A DSACK of data that was never resent does not turn the algorithm off",
    ),
    fault(
        "dsack-forgets-acknowledged-segments",
        "rfc3708/B.1",
        "Retransmissions are forgotten once they are acknowledged",
    ),
    fault("dsack-undoes-on-the-first", "rfc3708/B.2", "The first DSACK undoes the recovery"),
    fault("dsack-undoes-without-any", "rfc3708/B.2", "Acknowledged retransmissions count as duplicated"),
];

#[derive(Debug, Default)]
pub(super) struct Dsack {
    resent: Vec<Resent>,
    /// No undo for this recovery, and none for the rest of the connection.
    barred: bool,
    disabled: bool,
    seen_sack: bool,
}

#[derive(Debug)]
struct Resent {
    range: Range<u64>,
    times: u32,
    duplicated: bool,
}

impl Sender {
    pub(super) fn dsack_arm(&mut self) {
        let state: &mut Dsack = &mut self.detectors.dsack;
        (state.resent, state.barred) = (Vec::new(), false);
    }

    pub(super) fn dsack_on_retransmission(&mut self, sent: &Sent) {
        let resent: &mut Vec<Resent> = &mut self.detectors.dsack.resent;
        resent.retain(|earlier| earlier.range.end != sent.range.end);
        resent.push(Resent { range: sent.range.clone(), times: sent.retransmissions + 1, duplicated: false });
    }

    pub(super) fn dsack_on_ack(&mut self, ack: &Ack) -> bool {
        if !self.has(Mechanism::Dsack) {
            return false;
        }
        let (fault, una): (Option<&str>, u64) = (self.config.fault, self.una);
        let state: &mut Dsack = &mut self.detectors.dsack;
        state.seen_sack = ack.has_sack || (state.seen_sack && !ack.advances());
        if fault == Some("dsack-forgets-acknowledged-segments") {
            state.resent.retain(|resent| resent.range.end > una);
        }
        let acknowledged: bool =
            !state.resent.is_empty() && state.resent.iter().all(|resent| resent.range.end <= una);
        let Some(block) = &ack.dsack else {
            return acknowledged && fault == Some("dsack-undoes-without-any");
        };
        // A.1
        state.barred |= !state.seen_sack
            && block.start == una - ack.acked
            && fault != Some("dsack-undoes-after-ack-loss");
        let mut reported = state
            .resent
            .iter_mut()
            .filter(|resent| block.start < resent.range.end && resent.range.start < block.end)
            .peekable();
        // A.4
        state.disabled |= reported.peek().is_none() && fault != Some("dsack-ignores-network-duplicates");
        for resent in reported {
            // A.2 and A.3
            resent.duplicated = true;
            state.barred |= resent.times > 1 && fault != Some("dsack-undoes-repeated-retransmission");
        }
        // B.1 and B.2
        let all: bool = acknowledged
            && state
                .resent
                .iter()
                .all(|resent| resent.duplicated || fault == Some("dsack-undoes-on-the-first"));
        all && !state.barred && !state.disabled
    }
}
