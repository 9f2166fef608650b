//! RFC 3168, 6.1.3: ECN-Echo from a mark until CWR.

pub(crate) mod faults;

use crate::packet::{CWR, Segment};
use crate::text::Plain;

const CE: u8 = 3;

pub(crate) struct EcnEcho {
    rules: &'static dyn Rules,
    on: bool,
}

impl EcnEcho {
    pub(crate) fn new(rules: &'static dyn Rules) -> Self {
        Self { rules, on: false }
    }

    pub(super) fn is_on(&self) -> bool {
        self.on
    }

    pub(super) fn on_segment(&mut self, segment: &Segment) {
        let marked = segment.ecn == CE && !segment.payload.is_empty();
        self.on = self.rules.next(self.on, marked, self.rules.confirms(segment));
    }

    pub(super) fn on_stray(&mut self, segment: &Segment) {
        self.on |= segment.ecn == CE && self.rules.heeds_strays();
    }

    pub(super) fn on_ack_sent(&mut self) {
        self.on &= self.rules.persists();
    }
}

pub(crate) trait Rules: Plain {
    fn confirms(&self, segment: &Segment) -> bool {
        segment.has(CWR)
    }

    /// A mark on the segment with CWR is congestion anew.
    fn next(&self, on: bool, marked: bool, confirmed: bool) -> bool {
        marked || (on && !confirmed)
    }

    fn persists(&self) -> bool {
        true
    }

    /// 6.1.5
    fn heeds_strays(&self) -> bool {
        false
    }
}
