//! Ways to get SACK and DSACK blocks wrong.

use std::ops::Range;

use super::{Blocks, Rules};
use crate::rulebook::faults;
use crate::text::Text;

faults! {
    SackUnasked in blocks:
        "sack-unasked", "rfc2018/4-permitted", "SACK blocks are sent to a peer that did not permit them";
    EdgeTooFar in blocks:
        "sack-edge-too-far", "rfc2018/3-received", "A block ends one byte too late";
    InSequence in blocks:
        "sack-blocks-in-sequence", "rfc2018/4-first", "Blocks are listed from the lowest up";
    NotJoined in blocks:
        "sack-blocks-not-joined", "rfc2018/4-first", "Each segment is a block of its own";
    OneBlock in blocks:
        "sack-one-block", "rfc2018/4-many", "Only one block is reported";
    OldestRepeated in blocks:
        "sack-repeats-oldest", "rfc2018/4-recent", "After the first block come the oldest";
    ForgottenOnAdvance in blocks:
        "sack-dropped-on-advance", "rfc2018/4-always",
        "Once the ACK moves, the remaining blocks are no longer reported";
    StaleBlock in blocks:
        "sack-stale-block", "rfc2883/4-duplicate", "A block stays in the option after the ACK has passed it";
    NoDsackBelow in blocks:
        "dsack-only-above", "rfc2883/4-report", "A duplicate of acknowledged data is not reported";
    NoDsackAbove in blocks:
        "dsack-only-below", "rfc2883/4-above", "A duplicate of data above a gap is not reported";
    DsackRepeated in blocks:
        "dsack-repeated", "rfc2883/4-once", "A DSACK block stays in later ACKs";
    DsackAlone in blocks:
        "dsack-alone", "rfc2883/4-others", "An ACK with a DSACK has no other block";
    DsackTooWide in blocks:
        "dsack-too-wide", "rfc2883/4.2",
        "A segment that fills a gap and overlaps what is queued is reported with all of that block";
}

impl Rules for SackUnasked {
    fn may_report(&self, _agreed: bool) -> bool {
        true
    }
}

impl Rules for EdgeTooFar {
    fn arrange(&self, duplicate: Option<Range<u64>>, held: &[Range<u64>]) -> Vec<Range<u64>> {
        Text.arrange(duplicate, held).into_iter().map(|block| block.start..block.end + 1).collect()
    }
}

impl Rules for InSequence {
    fn hold(&self, blocks: &mut Blocks, data: Range<u64>) {
        Text.hold(blocks, data);
        blocks.held.sort_by_key(|block| block.start);
    }
}

impl Rules for NotJoined {
    fn hold(&self, blocks: &mut Blocks, data: Range<u64>) {
        blocks.held.insert(0, data);
    }
}

impl Rules for OneBlock {
    fn most(&self, _room: usize) -> usize {
        1
    }
}

impl Rules for OldestRepeated {
    fn hold(&self, blocks: &mut Blocks, data: Range<u64>) {
        Text.hold(blocks, data);
        blocks.held[1..].sort_by_key(|block| block.start);
    }
}

impl Rules for ForgottenOnAdvance {
    fn forget_below(&self, blocks: &mut Blocks, nxt: u64) {
        if blocks.held.iter().any(|block| block.end <= nxt) {
            blocks.held.clear();
        }
    }
}

impl Rules for StaleBlock {
    fn forget_below(&self, blocks: &mut Blocks, nxt: u64) {
        blocks.held.retain(|block| block.end > nxt || block.start > 1);
    }
}

impl Rules for NoDsackBelow {
    fn duplicate(&self, blocks: &Blocks, data: &Range<u64>, nxt: u64) -> Option<Range<u64>> {
        Text.duplicate(blocks, data, nxt).filter(|part| part.start > nxt)
    }
}

impl Rules for NoDsackAbove {
    fn duplicate(&self, blocks: &Blocks, data: &Range<u64>, nxt: u64) -> Option<Range<u64>> {
        Text.duplicate(blocks, data, nxt).filter(|part| part.start < nxt)
    }
}

impl Rules for DsackRepeated {
    fn take_duplicate(&self, blocks: &mut Blocks) -> Option<Range<u64>> {
        blocks.duplicate.clone()
    }
}

impl Rules for DsackAlone {
    fn arrange(&self, duplicate: Option<Range<u64>>, held: &[Range<u64>]) -> Vec<Range<u64>> {
        duplicate.map_or(held.to_vec(), |block| Vec::from([block]))
    }
}

impl Rules for DsackTooWide {
    fn duplicate(&self, blocks: &Blocks, data: &Range<u64>, nxt: u64) -> Option<Range<u64>> {
        let part: Range<u64> = Text.duplicate(blocks, data, nxt)?;
        let around = blocks.held.iter().find(|block| data.start <= nxt && block.start == part.start);
        around.cloned().or(Some(part))
    }
}
