//! Ways to get detection by DSACK wrong.

use std::ops::Range;

use super::{Dsack, Resent, Rules};
use crate::rulebook::faults;
use crate::tcb::{Ack, Tcb};
use crate::text::Text;

faults! {
    UndoesAfterAckLoss in dsack:
        "dsack-undoes-after-ack-loss", "rfc3708/A.1", "A DSACK at SND.UNA is treated like any other";
    UndoesRepeatedRetransmission in dsack:
        "dsack-undoes-repeated-retransmission", "rfc3708/A.3",
        "One DSACK clears a segment that was resent twice";
    IgnoresNetworkDuplicates in dsack:
        "dsack-ignores-network-duplicates", "rfc3708/A.4",
        "A DSACK of data that was never resent does not turn the algorithm off";
    ForgetsAcknowledgedSegments in dsack:
        "dsack-forgets-acknowledged-segments", "rfc3708/B.1",
        "Retransmissions are forgotten once they are acknowledged";
    UndoesOnTheFirst in dsack:
        "dsack-undoes-on-the-first", "rfc3708/B.2", "The first DSACK undoes the recovery";
    UndoesWithoutAny in dsack:
        "dsack-undoes-without-any", "rfc3708/B.2", "Acknowledged retransmissions count as duplicated";
    KeepsEarlierRecovery in dsack:
        "dsack-keeps-earlier-recovery", "rfc3708/B.1",
        "An earlier recovery's retransmissions stay on the list";
    OnePerBlock in dsack:
        "dsack-one-per-block", "rfc3708/B.1", "A DSACK of two segments counts as one";
    CountsProbe in dsack:
        "dsack-counts-probe", "rfc3708/B.2",
        "The DSACK of a tail loss probe is credited to the recovery that follows";
}

impl Rules for UndoesAfterAckLoss {
    fn suggests_ack_loss(&self, _dsack: &Dsack, _ack: &Ack, _block: &Range<u64>) -> bool {
        false
    }
}

impl Rules for UndoesRepeatedRetransmission {
    fn is_ambiguous(&self, _resent: &Resent) -> bool {
        false
    }
}

impl Rules for IgnoresNetworkDuplicates {
    fn on_network_duplicate(&self, _dsack: &mut Dsack) {}
}

impl Rules for ForgetsAcknowledgedSegments {
    fn concludes(&self, dsack: &mut Dsack, tcb: &Tcb, ack: &Ack) -> bool {
        dsack.resent.retain(|resent| resent.range.end > tcb.una);
        Text.concludes(dsack, tcb, ack)
    }
}

impl Rules for UndoesOnTheFirst {
    fn all_duplicated(&self, _dsack: &Dsack) -> bool {
        true
    }
}

impl Rules for UndoesWithoutAny {
    fn concludes(&self, dsack: &mut Dsack, tcb: &Tcb, ack: &Ack) -> bool {
        if ack.dsack.is_some() { Text.concludes(dsack, tcb, ack) } else { dsack.all_acknowledged(tcb) }
    }
}

impl Rules for KeepsEarlierRecovery {
    fn start_anew(&self, _dsack: &mut Dsack) {}
}

impl Rules for OnePerBlock {
    fn reports(&self, block: &Range<u64>, resent: &Resent) -> bool {
        resent.range.contains(&block.start)
    }
}

impl Rules for CountsProbe {
    fn on_probe_duplicate(&self, dsack: &mut Dsack) {
        dsack.resent.iter_mut().take(1).for_each(|resent| resent.duplicated = true);
    }
}
