//! RFC 3708, section 3: DSACKs show that every retransmission of a recovery was needless.

pub(crate) mod faults;

use std::ops::Range;

use super::{Detector, Finding};
use crate::tcb::{Ack, Clock, Departure, Marks, Tcb};
use crate::text::Plain;

/// How many loss probes are remembered. The DSACK of an older one is long overdue.
const PROBES: usize = 8;

pub(crate) struct Dsack {
    rules: &'static dyn Rules,
    resent: Vec<Resent>,
    /// The latest first. Their DSACKs speak neither of a recovery nor of the network.
    probes: Vec<Range<u64>>,
    /// No undo for this recovery, and none for the rest of the connection.
    barred: bool,
    disabled: bool,
    seen_sack: bool,
}

#[derive(Debug)]
pub(crate) struct Resent {
    range: Range<u64>,
    times: u32,
    duplicated: bool,
}

impl Dsack {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self {
            rules,
            resent: Vec::new(),
            probes: Vec::new(),
            barred: false,
            disabled: false,
            seen_sack: false,
        }
    }

    /// Step A
    fn mark(&mut self, ack: &Ack, block: &Range<u64>) {
        self.barred |= self.rules.suggests_ack_loss(self, ack, block);
        let mut was_resent = false;
        for resent in &mut self.resent {
            if self.rules.reports(block, resent) {
                // A.2
                (resent.duplicated, was_resent) = (true, true);
                self.barred |= self.rules.is_ambiguous(resent);
            }
        }
        let was_probe = self.probes.iter().any(|probe| block.start < probe.end && probe.start < block.end);
        if !was_resent && was_probe {
            self.rules.on_probe_duplicate(self);
        } else if !was_resent {
            self.rules.on_network_duplicate(self);
        }
    }

    fn all_acknowledged(&self, tcb: &Tcb) -> bool {
        !self.resent.is_empty() && self.resent.iter().all(|resent| resent.range.end <= tcb.una)
    }
}

impl Detector for Dsack {
    fn arm(&mut self, _tcb: &Tcb) {
        self.rules.start_anew(self);
    }

    fn on_departure(&mut self, _clock: &Clock, departure: &Departure, _marks: &mut Marks) {
        let Departure { range, retransmissions, probe } = departure;
        if *probe {
            self.probes.insert(0, range.clone());
            self.probes.truncate(PROBES);
        } else if *retransmissions > 0 {
            self.resent.retain(|earlier| earlier.range.end != range.end);
            self.resent.push(Resent { range: range.clone(), times: *retransmissions, duplicated: false });
        }
    }

    fn on_ack(&mut self, tcb: &mut Tcb, ack: &Ack) -> Finding {
        self.seen_sack = ack.has_sack || (self.seen_sack && !ack.advances());
        if self.rules.concludes(self, tcb, ack) { Finding::Late } else { Finding::Nothing }
    }
}

pub(crate) trait Rules: Plain {
    /// Steps A and B, on each DSACK. Returns whether the recovery was needless.
    fn concludes(&self, dsack: &mut Dsack, tcb: &Tcb, ack: &Ack) -> bool {
        let Some(block) = &ack.dsack else { return false };
        dsack.mark(ack, block);
        !dsack.barred && !dsack.disabled && dsack.all_acknowledged(tcb) && self.all_duplicated(dsack)
    }

    /// A.1: the scoreboard is empty, and the DSACK starts at what was SND.UNA.
    fn suggests_ack_loss(&self, dsack: &Dsack, ack: &Ack, block: &Range<u64>) -> bool {
        !dsack.seen_sack && block.start == ack.number - ack.acked
    }

    /// A.3
    fn is_ambiguous(&self, resent: &Resent) -> bool {
        resent.times > 1
    }

    /// A.4
    fn on_network_duplicate(&self, dsack: &mut Dsack) {
        dsack.disabled = true;
    }

    /// B.1 and B.2
    fn all_duplicated(&self, dsack: &Dsack) -> bool {
        dsack.resent.iter().all(|resent| resent.duplicated)
    }

    /// Each recovery is judged by its own retransmissions.
    fn start_anew(&self, dsack: &mut Dsack) {
        dsack.resent.clear();
        dsack.barred = false;
    }

    /// A.2: one block may report several retransmissions.
    fn reports(&self, block: &Range<u64>, resent: &Resent) -> bool {
        block.start < resent.range.end && resent.range.start < block.end
    }

    /// A probe is no part of the recovery.
    fn on_probe_duplicate(&self, _dsack: &mut Dsack) {}
}
