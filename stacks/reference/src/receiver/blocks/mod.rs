//! What the SACK option reports: RFC 2018, section 4, and RFC 2883, section 4.

pub(crate) mod faults;

use std::ops::Range;

use crate::text::Plain;

pub(crate) struct Blocks {
    rules: &'static dyn Rules,
    reports_duplicates: bool,
    /// What is held above a gap, the latest to have changed first.
    held: Vec<Range<u64>>,
    duplicate: Option<Range<u64>>,
}

impl Blocks {
    pub(crate) fn new(rules: &'static dyn Rules, reports_duplicates: bool) -> Self {
        Self { rules, reports_duplicates, held: Vec::new(), duplicate: None }
    }

    /// Data has come, while all below `nxt` is there already.
    pub(super) fn on_data(&mut self, data: &Range<u64>, nxt: u64) {
        if data.is_empty() {
            return;
        }
        if self.reports_duplicates {
            self.duplicate = self.rules.duplicate(self, data, nxt).or(self.duplicate.take());
        }
        self.rules.hold(self, data.clone());
    }

    pub(super) fn forget_below(&mut self, nxt: u64) {
        self.rules.forget_below(self, nxt);
    }

    /// The blocks for an ACK that has room for so many.
    pub(super) fn report(&mut self, agreed: bool, room: usize) -> Vec<Range<u64>> {
        let duplicate: Option<Range<u64>> = self.rules.take_duplicate(self);
        let mut blocks: Vec<Range<u64>> = self.rules.arrange(duplicate, &self.held);
        blocks.truncate(if self.rules.may_report(agreed) { self.rules.most(room) } else { 0 });
        blocks
    }

    /// Takes out the blocks that touch the data, and returns all as one.
    fn join(&mut self, data: Range<u64>) -> Range<u64> {
        let touching = self.held.extract_if(.., |block| block.start <= data.end && data.start <= block.end);
        touching.fold(data.clone(), |all, block| all.start.min(block.start)..all.end.max(block.end))
    }
}

pub(crate) trait Rules: Plain {
    fn may_report(&self, agreed: bool) -> bool {
        agreed
    }

    /// The first block holds the latest segment, and the others are the latest before it.
    fn hold(&self, blocks: &mut Blocks, data: Range<u64>) {
        let joined: Range<u64> = blocks.join(data);
        blocks.held.insert(0, joined);
    }

    fn forget_below(&self, blocks: &mut Blocks, nxt: u64) {
        blocks.held.retain(|block| block.end > nxt);
    }

    fn most(&self, room: usize) -> usize {
        room
    }

    /// RFC 2883, rules 1 and 3, and 4.2: the first stretch of the data that was there before.
    fn duplicate(&self, blocks: &Blocks, data: &Range<u64>, nxt: u64) -> Option<Range<u64>> {
        let there = blocks.held.iter().cloned().chain(std::iter::once(0..nxt));
        let shared = there.map(|block| block.start.max(data.start)..block.end.min(data.end));
        shared.filter(|part| !part.is_empty()).min_by_key(|part| part.start)
    }

    /// Rule 2: it is reported once.
    fn take_duplicate(&self, blocks: &mut Blocks) -> Option<Range<u64>> {
        blocks.duplicate.take()
    }

    /// Rules 4 and 5. The block around a duplicate has just moved to the front.
    fn arrange(&self, duplicate: Option<Range<u64>>, held: &[Range<u64>]) -> Vec<Range<u64>> {
        duplicate.into_iter().chain(held.iter().cloned()).collect()
    }
}
