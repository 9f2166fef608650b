//! Counting duplicate ACKs toward DupThresh (RFC 5681, 3.2, and RFC 6675, section 2).

use super::ack::Ack;
use crate::text::Plain;

pub(crate) struct Duplicates {
    rules: &'static dyn Rules,
    pub count: u64,
    /// The DupThresh that a mechanism has put in place of the usual one.
    pub raised_threshold: Option<u64>,
    /// RFC 8985, 6.2: after reordering, no count shows a loss.
    pub suspended: bool,
}

impl Duplicates {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, count: 0, raised_threshold: None, suspended: false }
    }

    pub(crate) fn threshold(&self) -> u64 {
        self.rules.threshold(self.raised_threshold.or(self.suspended.then_some(u32::MAX.into())))
    }

    /// Returns whether the ACK counts as a duplicate.
    pub(crate) fn on_ack(&mut self, ack: &Ack, by_sack: bool) -> bool {
        if ack.advances() {
            self.rules.start_anew(self);
        }
        let counts = if by_sack { self.rules.counts_by_sack(ack) } else { ack.duplicate };
        if counts {
            self.count += 1;
        } else {
            self.rules.on_other(self, ack);
        }
        counts
    }
}

pub(crate) trait Rules: Plain {
    fn threshold(&self, raised: Option<u64>) -> u64 {
        raised.unwrap_or(3)
    }

    /// Only duplicates without an ACK of new data between them add up.
    fn start_anew(&self, duplicates: &mut Duplicates) {
        duplicates.count = 0;
    }

    /// With SACK recovery, an ACK is a duplicate if it SACKs something new.
    fn counts_by_sack(&self, ack: &Ack) -> bool {
        !ack.sacked.is_empty()
    }

    /// What is neither leaves the count as it is.
    fn on_other(&self, _duplicates: &mut Duplicates, _ack: &Ack) {}
}
