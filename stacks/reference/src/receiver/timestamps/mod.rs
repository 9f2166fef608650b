//! RFC 7323: which timestamp is echoed (4.3), and PAWS (5.3).

pub(crate) mod faults;

use crate::packet::Segment;
use crate::text::Plain;

pub(crate) struct Timestamps {
    rules: &'static dyn Rules,
    paws: bool,
    /// TS.Recent.
    recent: u32,
}

impl Timestamps {
    pub(crate) fn new(rules: &'static dyn Rules, paws: bool) -> Self {
        Self { rules, paws, recent: 0 }
    }

    pub(super) fn recent(&self) -> u32 {
        self.recent
    }

    pub(super) fn on_syn(&mut self, syn: &Segment) {
        self.recent = syn.timestamps.map_or(0, |(value, _)| value);
    }

    fn is_older(&self, value: u32) -> bool {
        self.rules.is_before(value, self.recent)
    }

    /// R1
    pub(crate) fn rejects(&self, segment: &Segment) -> bool {
        self.paws
            && self.rules.is_tested(segment)
            && segment.timestamps.is_some_and(|(value, _)| self.rules.rejects(self, value))
    }

    pub(crate) fn answers_rejected(&self) -> bool {
        self.rules.answers_rejected()
    }

    /// The segment starts at `start`, and `acknowledged` is Last.ACK.sent.
    pub(super) fn on_segment(&mut self, segment: &Segment, start: u64, acknowledged: u64, nxt: u64) {
        if let Some((value, _)) = segment.timestamps.filter(|_| self.rules.counts(start, acknowledged, nxt)) {
            self.rules.record(self, value, segment);
        }
    }

    pub(super) fn on_stray(&mut self, segment: &Segment) {
        segment.timestamps.into_iter().for_each(|(value, _)| self.rules.on_stray(self, value));
    }
}

pub(crate) trait Rules: Plain {
    /// 4.3, rule 2
    fn counts(&self, start: u64, acknowledged: u64, _nxt: u64) -> bool {
        start <= acknowledged
    }

    /// 4.3, rule 2
    fn record(&self, timestamps: &mut Timestamps, value: u32, _segment: &Segment) {
        if !timestamps.is_older(value) {
            timestamps.recent = value;
        }
    }

    /// R2
    fn on_stray(&self, _timestamps: &mut Timestamps, _value: u32) {}

    /// R1
    fn rejects(&self, timestamps: &Timestamps, value: u32) -> bool {
        timestamps.is_older(value)
    }

    /// R1
    fn answers_rejected(&self) -> bool {
        true
    }

    /// R1
    fn is_tested(&self, _segment: &Segment) -> bool {
        true
    }

    /// 5.2
    fn is_before(&self, value: u32, other: u32) -> bool {
        (value.wrapping_sub(other) as i32) < 0
    }
}
